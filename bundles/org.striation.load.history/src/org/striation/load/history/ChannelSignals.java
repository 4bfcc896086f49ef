package org.striation.load.history;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.striation.api.InputException;
import org.striation.api.Problem;
import org.striation.api.criterion.Flag;
import org.striation.api.io.Signal;
import org.striation.api.io.SignalTable;
import org.striation.api.provisional.load.LoadContext;
import org.striation.toolkit.spectra.SpectrumTable;

/** Reads the signals of a load's channels, from their own files or from that of the load's event. */
record ChannelSignals(LoadContext context) {
    /** The signal of each channel that has one. It reports the faults of all channels at once. */
    Map<Channel, TimeBase.Sampled> read(List<Channel> channels) {
        Map<Channel, TimeBase.Sampled> signals = new LinkedHashMap<>();
        List<Problem> problems = new ArrayList<>();
        for (Channel channel : channels) {
            collect(problems, () -> channel.caseIndex(context));
            if (channel.scale() == 0 && channel.offset() == 0) {
                context.warn("case " + channel.loadCase() + " of the load '"
                        + context.load().text("name") + "' has a scale of 0, so that channel adds nothing");
            }
            if (channel.sine().isEmpty() && channel.constant().isEmpty()) {
                collect(problems, () -> signals.put(channel, read(channel)));
            }
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        return signals;
    }

    private static void collect(List<Problem> problems, Runnable work) {
        try {
            work.run();
        } catch (InputException e) {
            problems.addAll(e.problems());
        }
    }

    /** The file that the load's event names, or empty. */
    String eventFile() {
        return context.event().map(event -> event.text(Channel.SIGNAL)).orElse("");
    }

    /** A fault is placed where the file is named. */
    private TimeBase.Sampled read(Channel channel) {
        String own = channel.entry().text(Channel.SIGNAL);
        if (!own.isEmpty()) {
            return channel.entry().at(Channel.SIGNAL, () -> read(channel, own));
        }
        if (eventFile().isEmpty()) {
            throw new InputException(
                    channel.entry().place("column"),
                    "this channel has no file; give it a signal, or give one to its event");
        }
        return context.event().orElseThrow().at(Channel.SIGNAL, () -> read(channel, eventFile()));
    }

    private TimeBase.Sampled read(Channel channel, String file) {
        SignalTable table = context.signals(file, channel.entry().settings("options"));
        SpectrumTable.requireHistory(table);
        String column = channel.entry().text("column");
        Signal signal = column.isEmpty() ? table.only() : table.column(column);
        if (signal.values().length == 0) {
            throw new InputException(table.file().toString(), "the signal '" + signal.name() + "' has no values");
        }
        if (table.time().filter(signal::equals).isPresent()) {
            context.flag(new Flag(
                    "time-as-load",
                    "case " + channel.loadCase() + " is driven by the time column of " + file
                            + "; name the column of the load with 'column'"));
        }
        return new TimeBase.Sampled(table, signal);
    }
}
