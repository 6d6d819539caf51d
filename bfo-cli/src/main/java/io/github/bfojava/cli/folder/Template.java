package io.github.bfojava.cli.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.hash.Hashing;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.internal.io.TextFiles;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.cli.expression.Expression;
import io.github.bfojava.cli.expression.Names;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A file with placeholders such as {@code {{2 * width:%8.3f}}}. Every other byte is written as it was read. */
public final class Template implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MAX_MEGABYTES = 64;

    /** Of three opening braces the first is the program's own. Quotes may hold braces. */
    private static final Pattern PLACEHOLDER =
            Pattern.compile("\\{\\{(?!\\{)(?:((?:[^\"'`}\\r\\n]|([\"'`])[^\\r\\n]*?\\2)*+)}})?");

    private static final Pattern FORMAT = Pattern.compile(":\\s*+(%[^\"'`]*+)$");

    /** The text before each placeholder, and after the last. */
    private final ArrayList<byte[]> literals = new ArrayList<>();

    private final ArrayList<Placeholder> placeholders = new ArrayList<>();
    private final String encoding;
    private final String digest;
    private final boolean executable;

    private record Placeholder(Expression expression, Printf format) implements Serializable {
        String fill(Point point) {
            boolean isText = format.takesText() && !expression.possibleTexts().isEmpty();
            if (!isText && !Double.isFinite(expression.value(point))) {
                throw new ArithmeticException("{{" + expression + "}} is " + Numbers.format(expression.value(point)));
            }
            return format.takesText() ? format.format(expression.text(point)) : format.format(expression.value(point));
        }
    }

    /** Reads a file, and refuses a mistake with its line. */
    public Template(Path file, Names names) {
        byte[] bytes = read(file);
        Charset charset = charset(bytes);
        encoding = charset.name();
        digest = Hashing.sha256().hashBytes(bytes).toString().substring(0, 12);
        executable = Files.isExecutable(file);
        String text = new String(bytes, charset);
        int from = 0;
        for (Matcher found = PLACEHOLDER.matcher(text); found.find(); from = found.end()) {
            literals.add(text.substring(from, found.start()).getBytes(charset));
            try {
                placeholders.add(placeholder(found.group(1), names, charset));
            } catch (BadInputException e) {
                long line = text.substring(0, found.end()).lines().count();
                throw new BadInputException(file + ", line " + line + ": " + e.getMessage(), e);
            }
        }
        literals.add(text.substring(from).getBytes(charset));
    }

    /** The variables that it names. */
    public Set<String> variables() {
        return placeholders.stream()
                .flatMap(each -> each.expression().variables().stream())
                .collect(Collectors.toSet());
    }

    boolean isExecutable() {
        return executable;
    }

    /** Tells this content from any other. */
    public String digest() {
        return digest;
    }

    /**
     * The filled file, for people to read.
     *
     * @throws ArithmeticException if a placeholder has no finite value
     */
    public String show(Point point) {
        return new String(fill(point), Charset.forName(encoding)).replace("\uFEFF", "");
    }

    void write(Path file, Point point) throws IOException {
        Files.write(file, fill(point));
        if (executable && !file.toFile().setExecutable(true)) {
            throw new IOException("cannot make " + file + " executable");
        }
    }

    byte[] fill(Point point) {
        Charset charset = Charset.forName(encoding);
        ByteArrayOutputStream filled = new ByteArrayOutputStream();
        for (int i = 0; i < placeholders.size(); i++) {
            filled.writeBytes(literals.get(i));
            filled.writeBytes(placeholders.get(i).fill(point).getBytes(charset));
        }
        filled.writeBytes(literals.get(placeholders.size()));
        return filled.toByteArray();
    }

    private static Placeholder placeholder(@Nullable String inside, Names names, Charset charset) {
        if (inside == null) {
            throw new BadInputException(
                    "This {{ is not closed by }}. For two braces that are the program's own, write {{'{{'}}.");
        }
        Matcher suffix = FORMAT.matcher(inside);
        boolean formatted = suffix.find();
        Printf format = formatted ? Printf.parse(suffix.group(1)) : Printf.PLAIN;
        String source = formatted ? inside.substring(0, suffix.start()) : inside;
        Expression expression = format.takesText() ? Expression.any(source, names) : Expression.number(source, names);
        for (String text : expression.possibleTexts()) {
            if (!charset.newEncoder().canEncode(text)) {
                throw new BadInputException("'" + text + "' cannot be written in this file. Save it as UTF-8.");
            }
        }
        return new Placeholder(expression, format);
    }

    private static byte[] read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes((MAX_MEGABYTES << 20) + 1);
            if (bytes.length > MAX_MEGABYTES << 20) {
                throw new BadInputException(file + ": the file is larger than the limit of " + MAX_MEGABYTES + " MB.");
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot read it: " + TextFiles.reason(e) + ".", e);
        }
    }

    /** One that gives back the same bytes, as Latin-1 does for any. */
    private static Charset charset(byte[] bytes) {
        Charset likely = TextFiles.charset(bytes);
        return Arrays.equals(new String(bytes, likely).getBytes(likely), bytes) ? likely : ISO_8859_1;
    }
}
