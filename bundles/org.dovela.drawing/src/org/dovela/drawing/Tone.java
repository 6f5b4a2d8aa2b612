package org.dovela.drawing;

/** What a trace stands for. It decides its colour, and its layer in a CAD file. */
public enum Tone {
    INK(0x202020, 0xE4E4E4),
    QUIET(0x666666, 0xAAAAAA),
    OUTLINE(0x808080, 0x999999),
    DIMENSION(0x808080, 0x999999),
    GRID(0xDDDDDD, 0x44484D),
    SHADE(0xEBEEF1, 0x33373C),
    CONCRETE(0xE1E4E7, 0x565C63),
    SOIL(0xE6D3AC, 0x6B5A3A),
    STEEL(0x202020, 0xE4E4E4),
    BAR(0x9C1C1C, 0xFF9A8F),
    TIE(0x1F5F9E, 0x8CC2F2),
    DEMAND(0xD97A00, 0xE08A1E),
    CAPACITY(0x2B7BBF, 0x3C8DD0),
    ALARM(0xBE1E2D, 0xFF7B72);

    private final int onLight;
    private final int onDark;

    Tone(int onLight, int onDark) {
        this.onLight = onLight;
        this.onDark = onDark;
    }

    /** As 0xRRGGBB, for dark paper or light. */
    public int colour(boolean dark) {
        return dark ? onDark : onLight;
    }
}
