package org.foothold.core.internal.catalog;

import com.google.common.io.Closer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.ZipException;
import org.foothold.api.Model;
import org.foothold.api.Plugin;
import org.foothold.core.InputException;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.support.Checksum;
import org.foothold.core.internal.support.IoFailures;

/** The models that are available. Closing it releases their jars. */
public final class Catalog implements AutoCloseable {
    /**
     * Rises with each release that adds to framework-api or adds a built-in model. A plugin's manifest may say which
     * version it was built against.
     *
     * @see BuiltInNames
     */
    public static final int API_VERSION = 3;

    private final List<ModelType> models = new ArrayList<>();
    private final Set<ModelType> builtIn = new HashSet<>();
    private final Set<ModelType> replacements = new HashSet<>();
    private final Closer loaders = Closer.create();
    private final Set<String> loadedChecksums = new HashSet<>();

    private Catalog() {}

    /** Loads the plugins on the class path, the built-in one among them, and those at the given jars and folders. */
    public static Catalog load(List<Path> plugins) {
        Catalog catalog = new Catalog();
        try {
            catalog.addProviders(Catalog.class.getClassLoader(), "the class path", Origin::onClassPath);
            for (Path path : plugins) {
                forEachJar(path, catalog::addJar);
            }
            return catalog;
        } catch (RuntimeException e) {
            catalog.close();
            throw e;
        }
    }

    /** Returns all models, in the order of their plugins. */
    public List<ModelType> models() {
        return Collections.unmodifiableList(models);
    }

    public List<ModelType> models(Kind kind) {
        return models.stream().filter(model -> model.kind() == kind).toList();
    }

    /** Returns the models that came from one of the jars or folders that were loaded. */
    public List<ModelType> modelsAt(Path path) {
        Set<String> checksums = new HashSet<>();
        forEachJar(path, jar -> checksums.add(Checksum.of(jar.toString(), jar).sha256()));
        return models.stream()
                .filter(model -> checksums.contains(model.jar().sha256()))
                .toList();
    }

    /** Tells whether a plugin's model has taken the place of a built-in one that is newer than the plugin. */
    public boolean replacesBuiltIn(ModelType model) {
        return replacements.contains(model);
    }

    /** Finds a model by its name as a user typed it: in any letter case, and with underscores for hyphens. */
    public Optional<ModelType> find(Kind kind, String name) {
        String wanted = Names.normal(name).replace('_', '-');
        return models(kind).stream()
                .filter(model -> model.name().equals(wanted))
                .findFirst();
    }

    private interface JarAction {
        void accept(Path jar) throws IOException;
    }

    private static void forEachJar(Path path, JarAction action) {
        Path current = path;
        try {
            for (Path jar : PluginJars.at(path)) {
                current = jar;
                action.accept(jar);
            }
        } catch (ZipException e) {
            throw new InputException(
                    current + " is not a jar, or is damaged (" + e.getMessage() + "). Build or copy it again.", e);
        } catch (IOException e) {
            throw new InputException("Cannot read " + current + " as a plugin jar: " + IoFailures.reason(e), e);
        }
    }

    private void addJar(Path jar) throws IOException {
        int apiVersion = ApiVersion.requireSupported(jar);
        Checksum checksum = Checksum.of(jar.getFileName().toString(), jar);
        if (!loadedChecksums.add(checksum.sha256())) {
            return;
        }
        PluginClassLoader loader = loaders.register(new PluginClassLoader(jar));
        // A replacement leaves the number of models as it was.
        int known = models.size() + replacements.size();
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        // A library that a static initialiser starts may look for its own services through the thread.
        thread.setContextClassLoader(loader);
        try {
            addProviders(loader, jar.toString(), plugin -> new Origin(checksum, apiVersion, false));
        } finally {
            thread.setContextClassLoader(usual);
        }
        if (models.size() + replacements.size() == known) {
            throw new InputException(jar + " has no provider of models. A plugin jar needs the file META-INF/services/"
                    + Plugin.class.getName()
                    + ", naming a class that lists its models. Libraries belong inside the plugin's jar.");
        }
    }

    private void addProviders(ClassLoader loader, String where, Function<Plugin, Origin> originOf) {
        try {
            // The built-in models come first, so that the order of the class path does not decide a clash of names.
            List<Plugin> providers = ServiceLoader.load(Plugin.class, loader).stream()
                    .map(ServiceLoader.Provider::get)
                    .sorted(Comparator.comparing(plugin -> !BuiltInNames.isBuiltIn(plugin)))
                    .toList();
            for (Plugin plugin : providers) {
                Origin origin = originOf.apply(plugin);
                plugin.models().forEach(type -> add(type, origin));
            }
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            throw new InputException("Cannot load the models of " + where + ": " + PluginFaults.reason(e), e);
        }
    }

    private void add(Class<?> type, Origin origin) {
        Checksum jar = origin.jar();
        ModelType model;
        try {
            model = ModelType.of(type, jar);
            Class.forName(type.getName(), true, type.getClassLoader());
        } catch (RuntimeException | Error | ClassNotFoundException e) {
            Model declared = type.getAnnotation(Model.class);
            String name = declared == null ? type.getName() : "'" + declared.name() + "' (" + type.getName() + ")";
            throw new InputException(
                    "Cannot load the model " + name + " from " + jar.name() + ": " + PluginFaults.reason(e), e);
        }
        find(model.kind(), model.name()).ifPresent(earlier -> replaceBuiltIn(earlier, model, origin));
        models.add(model);
        if (origin.builtIn()) {
            builtIn.add(model);
        }
    }

    /** Removes a built-in model that is newer than the plugin which has its name. Any other clash is an error. */
    private void replaceBuiltIn(ModelType earlier, ModelType model, Origin origin) {
        if (!builtIn.contains(earlier) || BuiltInNames.firstApiVersion(earlier) <= origin.apiVersion()) {
            throw new InputException("Duplicate name: " + model + " is also in "
                    + earlier.jar().name() + ". Rename one of the models, or leave out one of the jars.");
        }
        models.remove(earlier);
        replacements.add(model);
    }

    @Override
    public void close() {
        try {
            loaders.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
