package io.github.bfojava.api.spi;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Element;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.internal.origin.CatalogProblems;
import io.github.bfojava.api.internal.origin.ProviderFiles;
import io.github.bfojava.api.internal.text.Traces;
import java.io.IOException;
import java.security.CodeSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;

/** The problems of several providers, by id. Every refusal is a {@link BadInputException}. */
public final class ProblemCatalog {
    private final Map<String, ProblemProvider> providers = new LinkedHashMap<>();

    private ProblemCatalog(Iterable<? extends ProblemProvider> found) {
        for (ProblemProvider provider : found) {
            for (String id : ask(provider, () -> List.copyOf(provider.ids()))) {
                ProblemProvider earlier = providers.putIfAbsent(id, provider);
                if (earlier != null) {
                    throw new BadInputException("The problem '" + id + "' is in both " + origin(earlier) + " and "
                            + origin(provider) + ".");
                }
            }
        }
    }

    /** The problems of every provider on the class path or module path. */
    public static ProblemCatalog load() {
        return load(Thread.currentThread().getContextClassLoader());
    }

    /** The problems of every provider that a class loader sees. */
    public static ProblemCatalog load(ClassLoader loader) {
        try {
            return new ProblemCatalog(ServiceLoader.load(ProblemProvider.class, loader));
        } catch (ServiceConfigurationError | LinkageError e) {
            Throwable root = e;
            while (root.getCause() != null) {
                root = root.getCause();
            }
            String reason = root instanceof ServiceConfigurationError ? root.getMessage() : root.toString();
            throw new BadInputException(culprit(loader) + " cannot be loaded: " + reason, e);
        }
    }

    private static String culprit(ClassLoader loader) {
        String unknown = "A problem provider";
        String suspect = unknown;
        try {
            for (ProviderFiles.Entry entry : ProviderFiles.read(loader)) {
                suspect = "The problem provider in " + entry.place();
                Class.forName(entry.provider(), true, loader)
                        .asSubclass(ProblemProvider.class)
                        .getConstructor()
                        .newInstance();
            }
            return unknown;
        } catch (IOException | ReflectiveOperationException | ClassCastException | LinkageError _) {
            return suspect;
        }
    }

    /** The problems of the given providers. */
    public static ProblemCatalog of(List<? extends ProblemProvider> providers) {
        return new ProblemCatalog(providers);
    }

    /** All ids. */
    public List<String> ids() {
        return List.copyOf(providers.keySet());
    }

    /** The ids that start with {@code name/}. A suite without any is refused. */
    public List<String> suite(String name) {
        String prefix = name.endsWith("/") ? name : name + "/";
        List<String> ids =
                providers.keySet().stream().filter(id -> id.startsWith(prefix)).toList();
        if (ids.isEmpty()) {
            throw new BadInputException("There is no suite '" + name + "'. " + suites());
        }
        return ids;
    }

    /** The problem with an id, named by that id. */
    public Problem problem(String id) {
        ProblemProvider provider = provider(id);
        return ask(provider, () -> CatalogProblems.add(named(provider.problem(id), id)));
    }

    private static Problem named(Problem problem, String name) {
        if (problem.name().equals(name)) {
            return problem;
        }
        Problem.Builder builder = problem.toBuilder().name(name);
        List<Element> elements = problem.elements();
        if (elements.isEmpty()) {
            return builder.build(problem.senses(), problem::evaluate);
        }
        return problem.sense() == Sense.MINIMIZE ? builder.minimizeSum(elements) : builder.maximizeSum(elements);
    }

    /** One line about a problem; may be empty. */
    public String description(String id) {
        ProblemProvider provider = provider(id);
        return ask(provider, () -> provider.description(id));
    }

    private ProblemProvider provider(String id) {
        ProblemProvider provider = providers.get(id);
        if (provider == null) {
            String hint = providers.keySet().stream()
                    .filter(known -> known.equalsIgnoreCase(id)
                            || known.substring(known.indexOf('/') + 1).equalsIgnoreCase(id))
                    .findFirst()
                    .map(known -> "Did you mean '" + known + "'?")
                    .orElseGet(this::suites);
            throw new BadInputException("There is no problem '" + id + "'. " + hint);
        }
        return provider;
    }

    private String suites() {
        List<String> names = providers.keySet().stream()
                .map(id -> id.replaceFirst("/.*", ""))
                .distinct()
                .toList();
        return names.isEmpty() ? "No problems are installed." : "The suites are " + String.join(", ", names) + ".";
    }

    private static <T> T ask(ProblemProvider provider, Supplier<T> question) {
        try {
            return question.get();
        } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + " (from " + origin(provider) + ")", e);
        } catch (RuntimeException | LinkageError e) {
            throw new BadInputException(
                    "The problem provider in " + origin(provider) + " failed: " + e + ", " + Traces.place(e), e);
        }
    }

    private static String origin(ProblemProvider provider) {
        CodeSource source = provider.getClass().getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null
                ? provider.getClass().getName()
                : ProviderFiles.place(source.getLocation());
    }
}
