package org.striation.load.vibration;

/** A random input with its spectrum, which its scale does not yet multiply. */
record RandomInput(Input input, SpectrumTable table, Transfer transfer) {
    static RandomInput of(Input input, CaseChannels channels) {
        SpectrumTable table = input.read("psd", file -> SpectrumTable.read(file, input.text("column"), input.text("join")));
        SpectrumUnit unit = table.unit().ofRoot();
        RandomInput read = new RandomInput(input, table, input.transfer(unit, channels));
        Spectrum spectrum = table.spectrum();
        input.context().note("T" + input.subject().substring(1) + " has an RMS of "
                + ModalDoubts.show(Math.abs(input.scale()) * spectrum.rms() / unit.factor()) + " " + unit.name() + " from "
                + ModalDoubts.show(spectrum.lowest()) + " to " + ModalDoubts.show(spectrum.highest()) + " Hz, with its points joined "
                + (spectrum.join() == Spectrum.Join.LINEAR ? "linearly." : "on log-log axes."));
        return read;
    }

    Spectrum spectrum() {
        return table.spectrum();
    }

    InputSpectrum shown() {
        double scale = input.scale() * input.context().scale();
        return new SpectrumTable(table.name(), table.unit(), spectrum().scaled(scale * scale)).asInput(input.name());
    }
}
