package org.striation.format.nastran;

/** Which number is taken from a record: its only one, or a part of a complex value. Phases are in degrees. */
enum ValueForm {
    PLAIN,
    REAL,
    IMAGINARY,
    POLAR_REAL,
    POLAR_IMAGINARY;

    /** The other part of the same complex value. */
    ValueForm imaginary() {
        return this == POLAR_REAL ? POLAR_IMAGINARY : IMAGINARY;
    }

    /** @param apart the words from a real part or magnitude to its imaginary part or phase */
    double read(Words entry, int word, int apart) {
        return switch (this) {
            case PLAIN, REAL -> entry.real(word);
            case IMAGINARY -> entry.real(word + apart);
            case POLAR_REAL -> entry.real(word) * Math.cos(Math.toRadians(entry.real(word + apart)));
            case POLAR_IMAGINARY -> entry.real(word) * Math.sin(Math.toRadians(entry.real(word + apart)));
        };
    }
}
