package org.erlux.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.erlux.edit.fix.QuickFix;
import org.erlux.model.BufferPolicy;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.FdlBuffer;
import org.erlux.model.MixturePart;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Placed;
import org.erlux.model.Scheduler;
import org.erlux.model.Source;
import org.erlux.model.TrafficClass;
import org.erlux.model.Wavelengths;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Models;
import org.erlux.model.validation.Problem;
import org.erlux.model.validation.Validation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Applies random editing operations to two models, and checks after each what must always hold. */
class RandomEditingTest {
    private static final int STEPS = 150;

    private Random random;

    /** What the step in hand was asked to change or delete. */
    private final List<EObject> asked = new ArrayList<>();

    private boolean onlyAdds;

    private static final class Session {
        final Network network = ModelFiles.create("random");
        final EditingDomain domain =
                new AdapterFactoryEditingDomain(new ComposedAdapterFactory(), new BasicCommandStack());
        final List<String> versions = new ArrayList<>(List.of(text(network)));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void nothingDanglesSavingAgreesAndUndoRestoresEveryVersion(long seed) throws IOException {
        random = new Random(seed);
        List<Session> sessions = List.of(new Session(), new Session());
        for (int step = 0; step < STEPS; step++) {
            Session session = pick(sessions);
            Object before = session.domain.getCommandStack().getUndoCommand();
            Network other = pick(sessions).network;
            Map<EObject, Map<EStructuralFeature, Object>> entered = new HashMap<>();
            Map<EObject, EObject> containers = new HashMap<>();
            for (EObject object : everything(session.network)) {
                entered.put(object, valuesOf(object));
                containers.put(object, object.eContainer());
            }
            String told = SideEffects.of(
                    session.network,
                    () -> Edits.run(session.domain, "step", session.network, () -> edit(session.network, other)));
            if (onlyAdds || told.isEmpty()) {
                entered.forEach((object, values) -> checkKept(object, values, containers));
            }
            if (session.domain.getCommandStack().getUndoCommand() != before) {
                session.versions.add(text(session.network));
            }
            check(session.network);
        }
        for (Session session : sessions) {
            assertTrue(session.versions.size() > STEPS / 8, "too few operations took effect");
            CommandStack history = session.domain.getCommandStack();
            for (int version = session.versions.size() - 1; version > 0; version--) {
                assertEquals(session.versions.get(version), text(session.network));
                history.undo();
            }
            assertFalse(history.canUndo());
            for (String version : session.versions) {
                assertEquals(version, text(session.network));
                history.redo();
            }
        }
    }

    /** Nothing that the user entered may change or go, unless the step was about it. */
    private void checkKept(EObject object, Map<EStructuralFeature, Object> values, Map<EObject, EObject> containers) {
        if (Stream.iterate(object, Objects::nonNull, containers::get).noneMatch(asked::contains)) {
            assertNotNull(Models.networkOf(object), object + " went unsaid");
            Map<EStructuralFeature, Object> now = valuesOf(object);
            values.forEach((feature, value) -> assertEquals(value, now.get(feature), object + " changed unsaid"));
        }
    }

    private static Map<EStructuralFeature, Object> valuesOf(EObject object) {
        Map<EStructuralFeature, Object> values = new HashMap<>();
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            // A place means nothing in another switch, to which a link may take its port.
            if (attribute.getEContainingClass() != Literals.PLACED) {
                values.put(attribute, object.eGet(attribute));
            }
        }
        if (object instanceof Demand demand) {
            values.put(Literals.DEMAND__ROUTE, List.copyOf(demand.getRoute()));
        }
        return values;
    }

    private static void check(Network network) throws IOException {
        network.eAllContents()
                .forEachRemaining(object -> object.eCrossReferences()
                        .forEach(target -> assertSame(network, Models.networkOf(target), object.toString())));
        Network reloaded = ModelFiles.read(new ByteArrayInputStream(ModelFiles.toBytes(network)));
        // A file has the lowest format that holds it.
        reloaded.setFormatVersion(network.getFormatVersion());
        assertTrue(EcoreUtil.equals(network, reloaded));
        assertEquals(
                List.of(),
                Validation.check(network).stream()
                        .filter(Problem::isError)
                        .map(Problem::describe)
                        .toList());
    }

    private void edit(Network network, Network other) {
        List<EObject> all = everything(network);
        EObject target = pick(all);
        int operation = random.nextInt(17);
        asked.clear();
        onlyAdds = operation <= 6 || operation == 9 || operation == 10;
        switch (operation) {
            case 0 -> CreationTool.SWITCH.create(network);
            case 1, 2, 3, 4 -> create(pick(List.of(CreationTool.values())), all);
            case 5, 6 -> connect(pick(List.of(ConnectionTool.values())), all);
            case 7 -> reconnect(all);
            case 8 -> {
                asked.addAll(List.of(target, pick(all)));
                Deletion.delete(asked);
            }
            case 9 -> paste(List.of(pick(everything(other)), pick(everything(other))), target);
            case 10 -> Pasting.duplicate(List.of(target));
            case 11 ->
                any(all, Source.class::isInstance).ifPresent(source -> {
                    asked.add(source);
                    pick(List.of(SourceKind.values())).replace((Source) source);
                });
            case 12 -> fix(network);
            default -> change(target, network);
        }
    }

    /** Whatever problem editing can make has a fix, and any of its fixes removes it. */
    private void fix(Network network) {
        asked.add(network);
        List<Problem> problems = Validation.check(network);
        problems.forEach(problem -> assertFalse(QuickFix.of(problem).isEmpty(), problem.describe()));
        if (!problems.isEmpty()) {
            Problem problem = pick(problems);
            QuickFix fix = pick(QuickFix.of(problem));
            fix.operation().run();
            assertFalse(Validation.check(network).contains(problem), fix.label());
        }
    }

    private void create(CreationTool tool, List<EObject> all) {
        any(all, target -> tool.objection(target).isEmpty()).map(tool::create).ifPresent(asked::add);
    }

    private void connect(ConnectionTool tool, List<EObject> all) {
        any(all, tool::canStartAt)
                .ifPresent(start -> any(all, end -> tool.objection(start, end).isEmpty())
                        .ifPresent(end -> tool.connect(start, end)));
    }

    private void reconnect(List<EObject> all) {
        EReference end = pick(List.of(
                Literals.LINK__FROM,
                Literals.LINK__TO,
                Literals.DEMAND__SOURCE,
                Literals.DEMAND__DESTINATION,
                Literals.SOURCE__INPUT,
                Literals.SOURCE__OUTPUT));
        any(all, end.getEContainingClass()::isInstance)
                .map(connection -> new Reconnection((Element) connection, end))
                .ifPresent(loose -> any(all, target -> loose.objection(target).isEmpty())
                        .ifPresent(target -> {
                            asked.add(loose.connection());
                            loose.moveTo(target);
                        }));
    }

    private static void paste(List<EObject> selection, EObject target) {
        if (selection.stream().anyMatch(Clipping::isCopyable)) {
            Network clipping =
                    Clipping.fromText(Clipping.toText(Clipping.of(selection))).orElseThrow();
            if (Pasting.objection(clipping, target).isEmpty()) {
                Pasting.paste(clipping, target);
            }
        }
    }

    private void change(EObject target, Network network) {
        asked.add(target);
        if (target instanceof FdlBuffer buffer) {
            Values.set(buffer, Literals.FDL_BUFFER__DELAY_LINES, 1 + random.nextInt(20));
            Values.set(buffer, Literals.FDL_BUFFER__POLICY, pick(BufferPolicy.VALUES));
            Values.set(buffer, Literals.FDL_BUFFER__SCHEDULER, pick(Scheduler.VALUES));
            network.getClasses().stream()
                    .skip(1)
                    .forEach(lower -> Buffers.setThreshold(buffer, lower, random.nextInt(25)));
        } else if (target instanceof Wavelengths wavelengths) {
            wavelengths.setConversion(pick(Conversion.VALUES));
            wavelengths.setTuningRange(random.nextBoolean() ? null : Integer.valueOf(2));
            ((OutputPort) wavelengths.eContainer()).setContention(pick(Contention.VALUES));
            asked.add(wavelengths.eContainer());
        } else if (target instanceof TrafficClass trafficClass) {
            Values.setRank(trafficClass, random.nextInt(network.getClasses().size()));
            Values.setDistribution(
                    trafficClass,
                    Literals.TRAFFIC_CLASS__BURST_LENGTH,
                    pick(List.of(Literals.FIXED, Literals.MIXTURE, Literals.PARETO)));
        } else if (target instanceof Demand demand) {
            network.getLinks().stream()
                    .filter(link -> link.getFrom().eContainer() == demand.getSource()
                            && link.getTo().eContainer() == demand.getDestination())
                    .findFirst()
                    .ifPresent(link -> ECollections.setEList(demand.getRoute(), List.of(link)));
        } else if (target instanceof Placed placed) {
            Values.place(placed, random.nextInt(900), random.nextInt(600));
            Values.rename(placed, pick(List.of("<b>&\"", "光 1", "=1+1", "tab\t\0" + "7")));
        }
    }

    private static List<EObject> everything(Network network) {
        List<EObject> all = new ArrayList<>();
        EcoreUtil.<EObject>getAllContents(List.of(network)).forEachRemaining(all::add);
        // A mixture's parts are removed only by its own form.
        all.removeIf(MixturePart.class::isInstance);
        return all;
    }

    private Optional<EObject> any(List<EObject> all, Predicate<EObject> wanted) {
        List<EObject> fitting = all.stream().filter(wanted).toList();
        return fitting.isEmpty() ? Optional.empty() : Optional.of(pick(fitting));
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private static String text(Network network) {
        return Clipping.toText(network);
    }
}
