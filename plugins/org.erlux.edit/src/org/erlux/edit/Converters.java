package org.erlux.edit;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.erlux.model.ConverterPool;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.OutputPort;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;

/** Adds pools of wavelength converters to ports and switches. */
final class Converters {
    /** A new pool has a converter for one in so many of its port's channels. Sharing lets a switch do with fewer. */
    private static final int CHANNELS_AT_PORT = 2;

    private static final int CHANNELS_AT_SWITCH = 4;

    private Converters() {}

    /** The port that a target is part of or feeds, or else its switch; null if it has neither. */
    static Element hostOf(EObject target) {
        OutputPort port = target instanceof Switch ? null : Models.solePortOf(target);
        return port != null ? port : Models.enclosing(target, Switch.class);
    }

    /** Why a port or a switch cannot take a pool; empty if it can. */
    static Optional<String> objection(Element host) {
        if (host == null) {
            return Optional.of("Converters go on an output port or a switch. Click one.");
        }
        return Optional.of(Names.of(host) + " already has converters. Select them to change their number.")
                .filter(reason -> host.eIsSet(featureOf(host)));
    }

    static ConverterPool add(Element host) {
        double channels =
                Models.portsOf(host).stream().mapToDouble(Defaults::channels).sum();
        ConverterPool pool = Defaults.FACTORY.createConverterPool();
        pool.setConverters(
                (int) Math.max(1, channels / (host instanceof Switch ? CHANNELS_AT_SWITCH : CHANNELS_AT_PORT)));
        host.eSet(featureOf(host), pool);
        return pool;
    }

    static EReference featureOf(Element host) {
        return host instanceof Switch ? Literals.SWITCH__CONVERTER_POOL : Literals.OUTPUT_PORT__CONVERTER_POOL;
    }
}
