package org.linaxis.engine.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Converts the units that designers write into the ones that the model declares. */
public final class Units {
    private record Unit(String kind, BigDecimal size) {}

    /** Each line is a kind of quantity, then its units with their sizes relative to one another. */
    private static final String TABLE = """
            length: mm=1 cm=10 dm=100 m=1000 km=1e6 µm=0.001 um=0.001 in=25.4 inch=25.4 "=25.4 ft=304.8 mm/rev=1
            force: N=1 daN=10 kN=1000 MN=1e6 kgf=9.80665 kp=9.80665 tf=9806.65 lbf=4.4482216152605
            mass: kg=1 g=0.001 t=1000 lb=0.45359237
            time: s=1 sec=1 ms=0.001 min=60 h=3600 hours=3600
            speed: mm/s=60 m/s=60000 cm/s=600 mm/min=1 m/min=1000 in/min=25.4 in/s=1524
            rotational speed: 1/min=1 /min=1 min-1=1 rpm=1 r/min=1 rev/min=1 U/min=1 ot/min=1 1/s=60 rev/s=60 rps=60
            acceleration: mm/s2=1 m/s2=1000 cm/s2=10 g=9810
            angle: °=3600 deg=3600 arcmin=60 '=60 arcsec=1 rad=206264.806247096 mrad=206.264806247096
            torque: Nm=1 kNm=1000 Ncm=0.01 Nmm=0.001 mNm=0.001 daNm=10 kgfm=9.80665 kgfcm=0.0980665
            stress: MPa=1 N/mm2=1 GPa=1000 kPa=0.001 Pa=1e-6 bar=0.1 kgf/mm2=9.80665 psi=0.006894757293168
            stiffness: N/µm=1 N/um=1 kN/mm=1 kN/µm=1000 daN/µm=10 N/mm=0.001 N/m=1e-6 kgf/µm=9.80665 kgf/um=9.80665
            angular stiffness: Nm/rad=1 kNm/rad=1000 Nm/mrad=1000 Nm/°=57.2957795130823 Nm/arcmin=3437.74677078494
            inertia: kgm2=1 kgcm2=1e-4 kgmm2=1e-6 gcm2=1e-7
            density: kg/m3=1 kg/dm3=1000 g/cm3=1000
            mass per length: kg/m=1 g/m=0.001 g/mm=1
            power: W=1 kW=1000
            temperature difference: K=1 °C=1
            expansion: 1/K=1 /K=1 µm/m/K=1e-6 ppm/K=1e-6
            """;

    /** Few enough digits to drop what the last places of a product hold, so that 1 in is 25.4 mm. */
    private static final MathContext CONVERTED = new MathContext(15);

    private static final Map<String, List<Unit>> KNOWN = new HashMap<>();
    private static final Map<String, List<Unit>> ANY_CASE = new HashMap<>();

    static {
        TABLE.lines().forEach(line -> {
            String[] kindAndUnits = line.split(": ");
            for (String entry : kindAndUnits[1].split(" ")) {
                String[] nameAndSize = entry.split("=");
                Unit unit = new Unit(kindAndUnits[0], new BigDecimal(nameAndSize[1]));
                String name = normal(nameAndSize[0]);
                KNOWN.computeIfAbsent(name, key -> new ArrayList<>()).add(unit);
                // Between milli and mega, the letter case is all the difference there is.
                if (!name.startsWith("MN") && !name.startsWith("mN")) {
                    ANY_CASE.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                            .add(unit);
                }
            }
        });
    }

    private Units() {}

    /** Converts a value from a unit as someone wrote it to a unit of the model. An empty one means the model's. */
    public static double convert(double value, String from, String to) throws UnreadableQuantity {
        String source = normal(from);
        if (source.isEmpty() || source.equalsIgnoreCase(normal(to))) {
            return value;
        }
        InchUnits.Form inch = InchUnits.of(to);
        if (source.equals(normal(inch.symbol()))) {
            return BigDecimal.valueOf(value * inch.size()).round(CONVERTED).doubleValue();
        }
        List<Unit> sources =
                KNOWN.getOrDefault(source, ANY_CASE.getOrDefault(source.toLowerCase(Locale.ROOT), List.of()));
        for (Unit target : KNOWN.getOrDefault(normal(to), List.of())) {
            for (Unit unit : sources) {
                if (unit.kind().equals(target.kind())) {
                    return BigDecimal.valueOf(value)
                            .multiply(unit.size())
                            .divide(target.size(), MathContext.DECIMAL64)
                            .doubleValue();
                }
            }
        }
        String wanted = to.isEmpty() ? "a plain number is needed" : "a value in " + to + " is needed";
        String what = sources.isEmpty()
                ? "is not a known unit"
                : "is a unit of " + sources.get(0).kind();
        throw new UnreadableQuantity("\"" + from.strip() + "\" " + what + "; " + wanted + ".");
    }

    private static String normal(String unit) {
        return Normalizer.normalize(unit, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replaceAll("[\\s·⋅*.^]", "");
    }
}
