package org.railfabric.scenario.mainline;

import java.util.List;
import java.util.stream.Stream;
import org.railfabric.railway.Labelled;
import org.railfabric.scenario.file.Section;

/** The constants of an enum, as a scenario writes them. */
final class Labels {
    private Labels() {}

    static List<String> of(Labelled[] constants) {
        return Stream.of(constants).map(Labels::of).toList();
    }

    private static String of(Labelled constant) {
        return constant.label().replace('_', '-');
    }

    static <L extends Labelled> L choice(Section section, String key, L byDefault, L[] constants) {
        return constants[of(constants).indexOf(section.choice(key, of(byDefault), of(constants)))];
    }
}
