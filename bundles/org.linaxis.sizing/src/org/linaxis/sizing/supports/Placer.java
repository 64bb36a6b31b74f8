package org.linaxis.sizing.supports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.linaxis.calc.common.Screws;
import org.linaxis.calc.shaft.input.Shafts;
import org.linaxis.calc.shaft.layout.Layout;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.MissingInput;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Nut;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.snapshot.Assumed;
import org.linaxis.kinds.Duties;
import org.linaxis.kinds.supports.SupportKind;
import org.linaxis.kinds.supports.SupportSizes;
import org.linaxis.mechanics.beam.MechanismException;
import org.linaxis.sizing.Checker;
import org.linaxis.sizing.Progress;
import org.linaxis.sizing.Unsuitable;

/** Places supports for the highest critical speed over the whole stroke, with as few as will do. */
public final class Placer {
    static final String PERMISSIBLE = "speed.permissible";

    private static final String FIT = "support-fit";
    private static final Set<String> SPANS = Set.of("slenderness", "supports-needed");
    private static final Set<String> SHAFT = Set.of("critical-speed", "buckling", "shaft-held", "input");
    private static final Rule TARGET =
            new Rule("target-speed", "Speed asked for", "The screw may turn at the speed asked for.", Verdict.ERROR);

    private final Checker checker;
    private final Checker geometry;
    private final Axis axis;
    private final OptionalDouble target;
    private final AxisResult bare;
    private final Layout outline;

    /** @param target a screw speed in 1/min that must be permissible, beside what the duty asks */
    public Placer(Checker checker, Axis axis, OptionalDouble target) throws Unsuitable {
        this.checker = checker;
        this.axis = axis;
        this.target = target;
        geometry = checker.only(Set.of(FIT, "slenderness"));
        bare = checker.check(with(List.of()));
        Unsuitable.refuseUnsound(bare);
        try {
            outline = Shafts.read(bare.axis()).layout();
        } catch (MissingInput e) {
            throw new Unsuitable(e.reason().and(" Supports cannot be placed without that."));
        }
    }

    /**
     * The fewest supports of each kind that will do, or else that kind's best try. Those that will do come first, by
     * their number and then by speed. An axis that needs no supports gets that one answer.
     */
    public List<Placement> place(Set<SupportKind<?>> kinds, Progress progress) {
        Placement none = placement(SupportPlan.NONE, List.of());
        if (none.willDo()) {
            return List.of(none);
        }
        List<SupportKind<?>> usable = SupportKind.all().stream()
                .filter(kind -> kinds.contains(kind) && !(kind.isDrivenByScrew() && Screws.nutRotates(axis)))
                .toList();
        return Stream.concat(progress.map(usable, kind -> fewest(kind, progress)).stream(), Stream.of(none))
                .sorted(Comparator.comparing((Placement placement) -> !placement.willDo())
                        .thenComparingInt(placement -> placement.willDo()
                                ? placement.plan().supports()
                                : placement.obstacles().size())
                        .thenComparingDouble(placement -> -placement.permissibleSpeed()))
                .toList();
    }

    private Placement fewest(SupportKind<?> kind, Progress progress) {
        List<Placement> tries = new ArrayList<>();
        for (SupportPlan plan : SupportPlan.of(kind)) {
            Placement placement = best(plan, progress);
            if (placement.willDo()) {
                return placement;
            }
            tries.add(placement);
        }
        return tries.stream()
                .min(Comparator.comparing((Placement placement) -> fails(placement.result(), Set.of(FIT, "input")))
                        .thenComparingInt(placement -> placement.obstacles().size())
                        .thenComparingDouble(placement -> -placement.permissibleSpeed()))
                .orElseThrow();
    }

    private Placement best(SupportPlan plan, Progress progress) {
        SupportSizes sizes = sizes();
        SupportKind.Between ends = new SupportKind.Between(outline.leftEnd(), outline.rightEnd());
        Function<double[], List<Draft>> build = free -> plan.build(sizes, free, ends);
        Predicate<double[]> allowed = free -> {
            AxisResult result = geometry.check(with(build.apply(free)));
            return !fails(result, Set.of(FIT, "input")) && !fails(result, SPANS);
        };
        double[] free = plan.even(ends);
        // An even spread has the shortest spans, so where it fails the rules of thumb, so does every other.
        if (allowed.test(free)) {
            ToDoubleFunction<double[]> speed = trial -> {
                progress.stopIfCancelled();
                return criticalSpeed(with(build.apply(trial)));
            };
            free = PatternSearch.climb(free, (ends.right() - ends.left()) / (4 * (plan.count() + 1)), speed, allowed);
        }
        return placement(plan, build.apply(free));
    }

    private SupportSizes sizes() {
        return SupportSizes.of(axis.draft(), Duties.topSpeed(axis.draft()));
    }

    private static double criticalSpeed(Axis trial) {
        try {
            return Shafts.read(trial).criticalSpeed(0).worst();
        } catch (MissingInput | MechanismException | IllegalArgumentException e) {
            // The step has made a rod too short or left the screw, so it is no gain.
            return 0;
        }
    }

    private Placement placement(SupportPlan plan, List<Draft> supports) {
        AxisResult result = checker.check(with(supports));
        List<Finding> obstacles = new ArrayList<>(
                result.findings().stream().filter(this::isObstacle).toList());
        Optional<Figure> speed = result.value(PERMISSIBLE);
        if (target.isPresent() && speed.isPresent()) {
            Figure asked = Figure.of(
                    "Speed asked for", target.getAsDouble(), speed.get().unit());
            Finding finding = Finding.atLeast(TARGET, result.axis().screw(), speed.get(), asked);
            if (finding.verdict().isFailure()) {
                obstacles.add(0, finding);
            }
        }
        return new Placement(plan, edits(supports), result, List.copyOf(obstacles));
    }

    /** A failure of the shaft, or any other that the bare axis does not have. */
    private boolean isObstacle(Finding finding) {
        String rule = finding.rule().id();
        if (finding.verdict() == Verdict.NOT_CHECKED) {
            return rule.equals(FIT);
        }
        return finding.verdict().isFailure()
                && (SHAFT.contains(rule) || SPANS.contains(rule) || !fails(bare, Set.of(rule)));
    }

    private static boolean fails(AxisResult result, Set<String> rules) {
        return result.findings().stream()
                .anyMatch(finding -> finding.verdict().isFailure()
                        && rules.contains(finding.rule().id()));
    }

    private Axis with(List<Draft> supports) {
        return axis.with(edits(supports));
    }

    /** The supports' room rests on the nut's length, so a guess of it goes into the file, marked as one. */
    private List<Edit> edits(List<Draft> supports) {
        List<Edit> edits = new ArrayList<>();
        axis.supports().forEach(support -> edits.add(Edit.remove(support)));
        supports.forEach(support -> edits.add(Edit.add(axis, Axis.SUPPORTS, support)));
        axis.optionalNut()
                .filter(nut -> !nut.hasLength() && !supports.isEmpty())
                .ifPresent(nut -> {
                    edits.add(Edit.set(nut, Nut.LENGTH, sizes().pusher()));
                    edits.add(Assumed.mark(nut, List.of(Nut.LENGTH.name()), true));
                });
        return edits;
    }
}
