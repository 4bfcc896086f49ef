package org.striation.load.vibration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The cases that move under one load. Each is one channel, however many inputs drive it. */
final class CaseChannels {
    private final Map<Integer, Integer> byCase = new HashMap<>();
    private final List<Channel> channels = new ArrayList<>();

    /** @param weight a rough measure of the stress that a factor of 1 gives, by which channels are ranked */
    record Channel(int caseIndex, String name, double weight) {}

    /** The index of a case's channel, which is added if it is new. */
    int of(int caseIndex, String name, double weight) {
        return byCase.computeIfAbsent(caseIndex, _ -> {
            channels.add(new Channel(caseIndex, name, weight));
            return channels.size() - 1;
        });
    }

    int count() {
        return channels.size();
    }

    Channel get(int channel) {
        return channels.get(channel);
    }

    List<String> names() {
        return channels.stream().map(Channel::name).toList();
    }
}
