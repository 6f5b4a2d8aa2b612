package org.dovela.io.etabs;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.io.etabs.Texts.text;
import static org.dovela.model.io.foreign.Ledger.FACTORY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.dovela.model.Spectrum;
import org.dovela.model.SpectrumPoint;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.io.foreign.Refusal;
import org.dovela.model.text.Numbers;

/** The functions of response spectra, each made when a case first uses it. */
final class Spectra {
    private final Building in;
    private final Map<String, List<Entry>> lines;
    private final Map<String, Spectrum> made = new HashMap<>();

    Spectra(Building in) {
        this.in = in;
        lines = in.script.take("FUNCTION").stream().collect(Collectors.groupingBy(entry -> entry.key(1)));
    }

    Spectrum get(int line, String name) {
        return made.computeIfAbsent(Entry.keyOf(name), _ -> read(Building.find(lines, "FUNCTION", line, name)));
    }

    private Spectrum read(List<Entry> entries) {
        var fields = new Fields(entries.getFirst(), 1);
        entries.forEach(fields::with);
        List<Double> values = entries.stream()
                .flatMap(entry -> entry.fields(1).list("TIMEVAL").stream().map(entry::number))
                .toList();
        if (values.isEmpty() && fields.choice("SPECTYPE", "").contains("nsr")) {
            values = nsr10(fields);
        } else if (values.isEmpty()
                || fields.find("DATATYPE|.*FREQ.*")
                        .filter(key -> !fields.choice(key, "").matches("period.*|t&v"))
                        .isPresent()) {
            throw fields.unsupported(fields.find("FILE.*|DATATYPE|.*FREQ.*").orElse("SPECTYPE"));
        }
        if (values.size() % 2 != 0) {
            throw new Refusal(entries.getLast().line(), text("entry.short", "FUNCTION"));
        }
        Spectrum spectrum = in.add(in.model.getSpectra(), FACTORY.createSpectrum(), fields.line());
        spectrum.setName(fields.name());
        if (fields.number("DAMPRATIO", 0) > 0) {
            spectrum.setDamping(fields.number("DAMPRATIO", 0));
        }
        for (int k = 0; k < values.size(); k += 2) {
            SpectrumPoint point = in.add(spectrum.getPoints(), FACTORY.createSpectrumPoint(), fields.line());
            point.setPeriod(values.get(k));
            point.setAcceleration(values.get(k + 1));
        }
        return spectrum;
    }

    /** Periods and accelerations of NSR-10 A.2.6, close enough that the chords err by under 0.1 %. */
    private List<Double> nsr10(Fields fields) {
        ToDoubleFunction<String> value = key -> fields.number(
                fields.find("(NSR.*)?(" + key + ")")
                        .filter(own -> Ledger.number(fields.word(own)) > 0)
                        .orElseThrow(() -> fields.unsupported("SPECTYPE")),
                0);
        double group = value.applyAsDouble("GROUP.*|I|IMPORTANCE.*");
        double importance = group == 2 ? 1.1 : group == 3 ? 1.25 : group == 4 ? 1.5 : group;
        double plateau = 2.5 * value.applyAsDouble("AA") * value.applyAsDouble("FA") * importance;
        double slope = 1.2 * value.applyAsDouble("AV") * value.applyAsDouble("FV") * importance;
        double longPeriod = 2.4 * value.applyAsDouble("FV");
        List<Double> values = new ArrayList<>(List.of(0.0, plateau));
        DoubleStream.concat(
                        DoubleStream.of(longPeriod),
                        DoubleStream.iterate(
                                max(0.01, slope / plateau), period -> period < 20, period -> 1.03 * period))
                .sorted()
                .distinct()
                .forEach(period ->
                        values.addAll(List.of(period, min(plateau, slope / period * min(1, longPeriod / period)))));
        in.approximate(
                fields.line(),
                text("spectrum.nsr10", fields.name(), Numbers.fixed(importance, 2), Numbers.fixed(plateau, 3)));
        return values;
    }
}
