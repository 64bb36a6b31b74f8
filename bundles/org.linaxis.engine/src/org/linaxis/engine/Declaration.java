package org.linaxis.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What a calculation needs, yields and checks. Each {@code with}-style method returns a copy that adds to it. An id of
 * a value or table may end in {@code *} to stand for all that begin so.
 */
public final class Declaration {
    private final String id;
    private List<String> needs = List.of();
    private List<String> yields = List.of();
    private List<Rule> rules = List.of();
    private List<Limit> limits = List.of();
    private List<Field> fields = List.of();
    private Map<Rule, Set<Aspect>> aspects = Map.of();

    private Declaration(String id) {
        this.id = Objects.requireNonNull(id);
    }

    /** Starts the declaration of a calculation with an id that no other has. */
    public static Declaration of(String id) {
        return new Declaration(id);
    }

    private Declaration copy(Consumer<Declaration> change) {
        Declaration copy = new Declaration(id);
        copy.needs = needs;
        copy.yields = yields;
        copy.rules = rules;
        copy.limits = limits;
        copy.fields = fields;
        copy.aspects = aspects;
        change.accept(copy);
        return copy;
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The values and tables that it reads. Whatever yields them runs first. */
    public Declaration needing(String... ids) {
        return copy(copy -> copy.needs = joined(needs, List.of(ids)));
    }

    /** The values and tables that it may publish. */
    public Declaration yielding(String... ids) {
        return copy(copy -> copy.yields = joined(yields, List.of(ids)));
    }

    /** The rules that it gives verdicts on. One that gets none is reported as not checked. */
    public Declaration checking(Rule... more) {
        return copy(copy -> copy.rules = joined(rules, List.of(more)));
    }

    /**
     * The same for rules whose failure only a change in these aspects can cure. Sizing then drops every design that shares
     * them with one that failed; a rule that names none is tried on each design.
     */
    public Declaration checking(Set<Aspect> dependingOn, Rule... more) {
        Map<Rule, Set<Aspect>> known = new HashMap<>(aspects);
        Stream.of(more).forEach(rule -> known.put(rule, Set.copyOf(dependingOn)));
        return checking(more).copy(copy -> copy.aspects = Map.copyOf(known));
    }

    /** The limits that it reads. */
    public Declaration limitedBy(Limit... more) {
        return copy(copy -> copy.limits = joined(limits, List.of(more)));
    }

    /** The values of its own that it keeps on elements. */
    public Declaration keeping(Field... more) {
        return copy(copy -> copy.fields = joined(fields, List.of(more)));
    }

    public String id() {
        return id;
    }

    public List<String> needs() {
        return needs;
    }

    public List<String> yields() {
        return yields;
    }

    public List<Rule> rules() {
        return rules;
    }

    /** What one of its rules depends on, if it says. */
    public Optional<Set<Aspect>> aspects(Rule rule) {
        return Optional.ofNullable(aspects.get(rule));
    }

    public List<Limit> limits() {
        return limits;
    }

    public List<Field> fields() {
        return fields;
    }
}
