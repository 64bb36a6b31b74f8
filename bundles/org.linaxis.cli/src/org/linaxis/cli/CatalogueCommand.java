package org.linaxis.cli;

import java.util.stream.Collectors;
import org.linaxis.catalogue.TableKind;
import picocli.CommandLine.Command;

/** Gathers the commands on catalogues. */
@Command(
        name = "catalogue",
        description = "List the catalogues' parts, or import parts or a duty from CSV or XLSX.",
        subcommands = {CatalogueListCommand.class, CatalogueImportCommand.class})
final class CatalogueCommand extends Subcommand {
    @Override
    Exit run() throws Refusal {
        throw new Refusal("Say what to do: linaxis catalogue list, or linaxis catalogue import FILE.");
    }

    static TableKind kind(String name) throws Refusal {
        return TableKind.named(name)
                .orElseThrow(() -> new Refusal("There is no type \"" + name + "\". The types are "
                        + TableKind.all().stream().map(TableKind::id).collect(Collectors.joining(", ")) + "."));
    }
}
