package org.erlux.simulation.internal.network;

/**
 * Where each figure of a network stands in a tally. A figure by class is a run of one for each class and then their
 * total. Flows are the demands and then the local sources.
 * A wait is tallied as a part of the longest possible, so that it gets an upper bound as a loss does if none is seen.
 *
 * @param pools the switches' pools of converters
 * @param waits whether some port has delay lines; if none has, the flows' waits get no places
 */
record FigureTable(int classes, int links, int pools, int flows, boolean waits) {

    /** A link's figures come first, so that this index also serves for short tables by link and class. */
    int linkLoss(int link, int trafficClass) {
        return link * (classes + 1) + trafficClass;
    }

    int linkWait(int link, int trafficClass) {
        return linkLoss(links + link, trafficClass);
    }

    int linkThroughput(int link, int trafficClass) {
        return linkWait(links + link, trafficClass);
    }

    int localLoss(int link, int trafficClass) {
        return linkThroughput(links + link, trafficClass);
    }

    int loss(int trafficClass) {
        return localLoss(links, trafficClass);
    }

    int delay(int trafficClass) {
        return localLoss(links + 1, trafficClass);
    }

    int lostLoad(int trafficClass) {
        return localLoss(links + 2, trafficClass);
    }

    int converterUse(int link) {
        return lostLoad(classes + 1) + link;
    }

    int poolUse(int pool) {
        return converterUse(links) + pool;
    }

    int flowLoss(int flow) {
        return poolUse(pools) + flow;
    }

    int flowWait(int flow) {
        return flowLoss(flows) + flow;
    }

    int size() {
        return flowWait(waits ? flows : 0);
    }
}
