package io.github.bfojava.spark;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.internal.origin.CatalogProblems;
import io.github.bfojava.api.spi.ProblemCatalog;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;

/** Java serialization. Spark sees only the bytes, so it does not matter which serializer the user has given it. */
final class Serialization {
    private Serialization() {}

    /** The bytes of an object. If it cannot be serialized, the catalog's problems in it go by their ids. */
    static byte[] serialize(Object content) {
        try {
            try {
                return write(content, false);
            } catch (NotSerializableException _) {
                return write(content, true);
            }
        } catch (NotSerializableException e) {
            throw new BadInputException(
                    "The problem cannot be sent to Spark, because it holds an object that is not Serializable: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                            + ". A lambda holds every variable that it uses, and its whole object if it uses a field."
                            + " Make that class Serializable, or create the object inside the function.",
                    e);
        } catch (IOException e) {
            throw new BadInputException("The problem cannot be sent to Spark: " + e, e);
        }
    }

    static <T> T deserialize(byte[] bytes, Class<T> type) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes)) {
            // The application's jars are in the loader that Spark gives to the thread.
            @Override
            protected Class<?> resolveClass(ObjectStreamClass description) throws IOException, ClassNotFoundException {
                try {
                    return Class.forName(
                            description.getName(), false, Thread.currentThread().getContextClassLoader());
                } catch (ClassNotFoundException _) {
                    return super.resolveClass(description);
                }
            }
        }) {
            return type.cast(in.readObject());
        }
    }

    private static byte[] write(Object content, boolean byId) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes) {
            {
                enableReplaceObject(byId);
            }

            @Override
            protected Object replaceObject(Object part) {
                return part instanceof Problem problem && CatalogProblems.contains(problem)
                        ? new Named(problem.name())
                        : part;
            }
        }) {
            out.writeObject(content);
        }
        return bytes.toByteArray();
    }

    private record Named(String id) implements Serializable {
        private Object readResolve() {
            return ProblemCatalog.load().problem(id);
        }
    }
}
