package org.dovela.cli;

import static org.dovela.cli.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.dovela.install.Features;
import org.dovela.install.InstallException;
import org.dovela.install.Offer;
import org.dovela.install.Revision;
import org.dovela.model.text.Text;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Lists and changes the installed features. */
record FeaturesCommand(Arguments arguments, Terminal terminal) {
    int run() throws UsageException {
        List<String> words = arguments.words();
        if (words.size() < 2 || words.size() > 3) {
            throw new UsageException(text("usage.features"));
        }
        String id = words.size() == 3 ? words.getLast() : "";
        String site = arguments.value(Option.SITE).orElse("");
        arguments.allow(Option.SITE, Option.TRUST);
        try {
            var features = new Features(new NullProgressMonitor());
            switch (words.get(1)) {
                case "list" -> list(site.isEmpty() ? features.installed() : features.offered(site), id, site.isEmpty());
                case "install" -> report(features.install(id, site, this::consent));
                case "update" -> report(features.update(id, site, this::consent));
                case "uninstall" -> report(features.uninstall(required(id)));
                case "revert" -> report(features.revert(number(id)));
                case "history" -> history(features.history());
                default -> throw new UsageException(text("usage.features"));
            }
            return ExitStatus.DONE;
        } catch (InstallException e) {
            throw new UsageException(e.reason());
        }
    }

    private static String required(String id) throws UsageException {
        if (id.isEmpty()) {
            throw new UsageException(text("usage.uninstall"));
        }
        return id;
    }

    private static OptionalInt number(String word) throws UsageException {
        if (!word.matches("\\d{0,9}")) {
            throw new UsageException(text("usage.revert", word));
        }
        return word.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(word));
    }

    private boolean consent(List<Text> doubts) {
        boolean given = arguments.value(Option.TRUST).isPresent();
        doubts.forEach(doubt -> terminal.message(text("message.warning", doubt)));
        if (!given) {
            terminal.message(text("features.trust"));
        }
        return given;
    }

    private void report(List<Text> changes) {
        (changes.isEmpty() ? List.of(text("features.unchanged")) : changes).forEach(terminal::print);
    }

    private void list(List<Offer> offers, String id, boolean installed) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(titles("feature", "version", "name", installed ? "site" : "category"));
        offers.stream()
                .filter(offer -> offer.id().startsWith(id))
                .forEach(offer -> rows.add(List.of(
                        offer.id(),
                        offer.version(),
                        offer.name().in(terminal.locale()),
                        installed ? offer.site() : offer.category())));
        terminal.table(rows, _ -> false);
    }

    private void history(List<Revision> revisions) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(titles("setup", "date", "change"));
        revisions.forEach(each -> rows.add(List.of(
                Integer.toString(each.number()),
                each.date(),
                Text.join("; ", each.changes()).in(terminal.locale()))));
        terminal.table(rows, column -> column == 0);
    }

    private List<String> titles(String... keys) {
        return Stream.of(keys)
                .map(key -> text("features." + key).in(terminal.locale()))
                .toList();
    }
}
