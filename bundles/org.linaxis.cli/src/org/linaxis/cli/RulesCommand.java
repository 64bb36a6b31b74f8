package org.linaxis.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Limit;
import org.linaxis.engine.Rule;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.runtime.Limits;
import org.linaxis.engine.snapshot.Models;
import org.linaxis.model.io.RefusedFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the rules that are installed. */
@Command(name = "rules", description = "List the rules, in-house ones included, with the limits in force.")
final class RulesCommand extends Subcommand {
    enum Format {
        TEXT,
        JSON,
        MARKDOWN
    }

    @Option(
            names = "--format",
            paramLabel = "text|json|markdown",
            description = "The form of the output; text by default. Markdown is a page with the limits too.")
    Format format = Format.TEXT;

    @Mixin
    ProfileOption profile = new ProfileOption();

    @Override
    Exit run() throws Refusal, IOException {
        Limits limits = limits();
        List<Rule> rules = engine().rules().values().stream()
                .sorted(Comparator.comparing(Rule::id))
                .toList();
        switch (format) {
            case TEXT -> text(rules, limits);
            case JSON -> json(rules, limits);
            case MARKDOWN -> markdown(rules, limits);
        }
        engine().problems().forEach(problem -> err().println(Terminal.plain(problem)));
        return Exit.OK;
    }

    /** The limits of an axis that sets none of its own. */
    private Limits limits() throws Refusal, RefusedFile {
        Machine bare = Models.machine(Draft.of(Machine.class)
                .withChildren(Machine.PROFILE, profile.read().stream().toList())
                .withChildren(Machine.AXES, List.of(Draft.of(Axis.class))));
        AxisResult result = engine().check(bare, bare.axes().get(0));
        if (!result.problems().isEmpty()) {
            throw new Refusal(result.problems().stream()
                    .map(problem -> units().text(problem.message()))
                    .collect(Collectors.joining("\n")));
        }
        return result.limits();
    }

    private void text(List<Rule> rules, Limits limits) {
        out().print(Terminal.table(
                "",
                rules.stream()
                        .map(rule -> List.of(rule.id(), rule.severity().id(), units().text(limits.requirement(rule))))
                        .toList()));
    }

    private void json(List<Rule> rules, Limits limits) throws IOException {
        JsonWriter json = Json.writer(out()).beginObject();
        Json.array(
                json,
                "rules",
                rules,
                rule -> new Json()
                        .put("id", rule.id())
                        .put("title", rule.title())
                        .put("severity", rule.severity().id())
                        .put("description", limits.requirement(rule).toString()));
        json.endObject().flush();
        out().print('\n');
    }

    private void markdown(List<Rule> rules, Limits limits) {
        out().print("""
                # Rules and limits

                This page is the output of `linaxis rules --format markdown`.

                ## Rules

                The figures are the default limits, or those of `--profile`.
                The verdict is the one that a rule usually gives when it does not hold. A rule that lacks an input is
                `not-checked`, and one for another kind of axis is `not-applicable`. `linaxis check FILE --explain ID` shows
                how a rule came to its verdict.

                | Id | Rule | Verdict | What must hold |
                |---|---|---|---|
                """);
        rules.forEach(rule ->
                row("`" + rule.id() + "`", rule.title(), rule.severity().id(), units().text(limits.requirement(rule))));
        out().print("""

                ## Limits

                A company's profile, a machine or an axis can set each of these: see [Review](review.md#limits).

                | Id | Limit | Default | Basis |
                |---|---|---|---|
                """);
        for (Limit limit : engine().limits().values()) {
            row("`" + limit.id() + "`", limit.label(), units().text(limit.defaultValue(), limit.unit()), limit.basis());
        }
    }

    private void row(String... cells) {
        for (String cell : cells) {
            out().print("| " + Terminal.plain(cell).replace("|", "\\|") + " ");
        }
        out().print("|\n");
    }
}
