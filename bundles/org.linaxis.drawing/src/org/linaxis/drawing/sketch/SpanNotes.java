package org.linaxis.drawing.sketch;

import org.linaxis.drawing.scene.Ink;
import org.linaxis.drawing.scene.Lettering;
import org.linaxis.drawing.view.Posture;
import org.linaxis.engine.Message;

/** Says of each free span that is too long how long it is, and may be. */
final class SpanNotes {
    private SpanNotes() {}

    static void draw(Subject subject, Pencil pencil) {
        Sheet sheet = pencil.sheet();
        Lettering lettering = Lettering.SMALL.in(Ink.WARNING);
        for (Posture.FreeSpan span : subject.longSpans()) {
            String text = subject.units()
                    .text(Message.of(
                            "free span {} > {}",
                            subject.rounded(span.to() - span.from()).bare(),
                            subject.rounded(span.limit()).bare()));
            double from = Math.max(sheet.first(), sheet.u(span.from()));
            double to = Math.min(sheet.last(), sheet.u(span.to()));
            double nut = sheet.u(subject.posture().nut());
            double half = subject.lengths().carriage() * sheet.zoom() / 2;
            if (from < nut && nut < to) {
                boolean leftIsLonger = nut - from > to - nut;
                from = leftIsLonger ? from : nut + half;
                to = leftIsLonger ? nut - half : to;
            }
            if (sheet.along(text, lettering) < to - from) {
                double beside = 2 + sheet.across(text, lettering) / 2;
                sheet.label(
                        "",
                        text,
                        lettering,
                        Ink.PAPER,
                        (from + to) / 2,
                        sheet.upright() ? pencil.at(-0.6) - beside : pencil.at(0.5) + beside);
            }
        }
    }
}
