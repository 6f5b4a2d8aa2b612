package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;

import java.util.EnumMap;
import java.util.Map;
import org.dovela.model.Floor;
import org.dovela.model.Shell;
import org.dovela.model.Spanning;

/** An area of SAP2000's. It becomes a shell if it has a section, and a floor for each way that it loads frames. */
final class Area {
    final Shell shell = Import.FACTORY.createShell();
    final Map<Spanning, Floor> floors = new EnumMap<>(Spanning.class);

    /** Its shell, for a row that needs one. */
    Shell shell(Row row) {
        if (shell.getSection() == null) {
            throw row.refusal(text("area.noSection", shell.getName()));
        }
        return shell;
    }
}
