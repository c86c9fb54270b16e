package org.erlux.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.erlux.analysis.Findings;
import org.erlux.diagram.Clearance;
import org.erlux.edit.Edits;
import org.erlux.edit.SideEffects;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Network;
import org.erlux.model.query.Models;
import org.erlux.model.validation.ValueRules;
import org.erlux.ui.file.Holders;
import org.erlux.ui.internal.AllocatorWatch;
import org.erlux.ui.internal.LiveAnalysis;

/**
 * A model that is open in an editor, the built-in one or Sirius's: the way to change it, and to hear of changes. It
 * belongs to the UI thread.
 */
public final class OpenModel {
    private final Network network;
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private final AtomicBoolean noticeDue = new AtomicBoolean();
    private final LiveAnalysis live = new LiveAnalysis(this);
    private final AtomicLong revision = new AtomicLong();
    private final AtomicLong refreshes = new AtomicLong();
    private volatile Findings findings;
    private Findings caughtUpWith;

    private OpenModel(Network network) {
        this.network = network;
        network.eAdapters().add(new Watcher());
        AllocatorWatch.start(this);
        addListener(() -> {
            if (findings() != caughtUpWith && live.catchUp()) {
                findings = null;
                revision.incrementAndGet();
            }
            caughtUpWith = findings;
        });
    }

    /** The open model that an object is in, which must be in an editing domain. */
    public static OpenModel of(EObject object) {
        Network network = Models.networkOf(object);
        return EcoreUtil.getAdapter(network.eAdapters(), OpenModel.class) instanceof Watcher watcher
                ? watcher.model()
                : new OpenModel(network);
    }

    public Network network() {
        return network;
    }

    public EditingDomain domain() {
        return AdapterFactoryEditingDomain.getEditingDomainFor(network);
    }

    /** False once its editor has closed, after which a job that ends must leave it alone. */
    public boolean isOpen() {
        return domain() != null;
    }

    /** The model's file; empty if it has never been saved. */
    public Optional<Path> file() {
        if (network.eResource() != null && network.eResource().getURI().isPlatformResource()) {
            // Sirius may have it through a link, and only its editor knows where that leads.
            Optional<Path> held = Holders.of(this).stream().findFirst().flatMap(Holders::fileOf);
            if (held.isPresent()) {
                return held;
            }
        }
        return Optional.ofNullable(network.eResource())
                .map(resource -> CommonPlugin.resolve(resource.getURI()))
                .filter(uri -> uri.isFile() && !uri.isRelative())
                .map(uri -> Path.of(uri.toFileString()));
    }

    /** What is known about the model as it stands now. Do not keep it across a change. */
    public Findings findings() {
        Findings current = findings;
        if (current == null) {
            current = new Findings(network);
            findings = current;
        }
        return current;
    }

    /** Counts the changes. A move is one, although it leaves the {@link #findings} as they are. */
    public long revision() {
        return revision.get();
    }

    /** Changes the model in one undoable step, and tells the user of any {@link SideEffects}. */
    public void edit(String label, Runnable operation) {
        edit(label, "", operation);
    }

    /** The same, and the status line first says what was done. */
    public void edit(String label, String done, Runnable operation) {
        StatusLine.showEffects(done, SideEffects.of(network, () -> Edits.run(domain(), label, network, operation)));
    }

    /** Changes the model in one undoable step, and gives what the operation returns. New nodes cover no old. */
    public List<EObject> create(String label, Supplier<? extends Collection<? extends EObject>> operation) {
        List<EObject> created = new ArrayList<>();
        edit(label, () -> created.addAll(Clearance.keep(network, operation)));
        return created;
    }

    /** Calls a listener on the UI thread soon after the model or its findings change, once for a burst of changes. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Tells the listeners to look again. Changes to the model do so by themselves. */
    public void refresh() {
        refreshes.incrementAndGet();
        dropFindings();
    }

    /** Counts the times that the findings may have changed with no change to the model. */
    public long refreshes() {
        return refreshes.get();
    }

    private void dropFindings() {
        findings = null;
        announce();
    }

    private void announce() {
        revision.incrementAndGet();
        if (!noticeDue.getAndSet(true)) {
            Background.onUiThread(() -> {
                noticeDue.set(false);
                if (isOpen()) {
                    listeners.forEach(listener -> SafeRunner.run(listener::run));
                }
            });
        }
    }

    private final class Watcher extends EContentAdapter {
        OpenModel model() {
            return OpenModel.this;
        }

        @Override
        public boolean isAdapterForType(Object type) {
            return type == OpenModel.class;
        }

        @Override
        public void notifyChanged(Notification change) {
            super.notifyChanged(change);
            if (change.isTouch()) {
                return;
            }
            if (isPlainMove(change)) {
                announce();
            } else {
                dropFindings();
            }
        }

        /** No snapshot or result depends on a position, and no problem does unless it is out of range. */
        private boolean isPlainMove(Notification change) {
            return change.getFeature() instanceof EAttribute attribute
                    && attribute.getEContainingClass() == Literals.PLACED
                    && ValueRules.fault(attribute, change.getOldValue()).isEmpty()
                    && ValueRules.fault(attribute, change.getNewValue()).isEmpty();
        }
    }
}
