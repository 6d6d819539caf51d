package io.github.bfojava.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.bfojava.files.internal.OutputFiles;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;

/** One HTML file that loads nothing. All text given to it stays text, and only the scripts given as such can run. */
public final class Page {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <style>
            body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 1200px;
                   margin: 2em auto; padding: 0 1.5em; overflow-wrap: break-word; }
            h1 { font-size: 1.6em; }
            h2 { font-size: 1.25em; margin-top: 1.8em; border-bottom: 1px solid #ccc; }
            p { max-width: 55em; }
            .warning { background: #fff4e0; border-left: 4px solid #e69f00; padding: .4em .8em; }
            .plots { display: flex; flex-wrap: wrap; gap: 8px 16px; margin: 1em 0; }
            .plots svg { max-width: 100%; height: auto; }
            .table { overflow: auto; max-height: 85vh; margin: 1em 0; }
            table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
            th, td { padding: .2em .7em; text-align: right; vertical-align: top; border-bottom: 1px solid #e4e4e4; }
            td { white-space: nowrap; }
            th { position: sticky; top: 0; background: #f2f2f2; vertical-align: bottom; }
            .text { text-align: left; white-space: pre-wrap; }
            td.text:first-child { white-space: pre; }
            summary { cursor: pointer; padding: .3em 0; font-weight: 600; }
            </style>
            """;

    private final String title;
    private final StringBuilder body = new StringBuilder();
    private List<String> scripts = List.of();
    private String style = "";

    public Page(String title) {
        this.title = title;
        element("<h1>", title, "</h1>");
    }

    public Page heading(String text) {
        return element("<h2>", text, "</h2>");
    }

    public Page paragraph(String text) {
        return element("<p>", text, "</p>");
    }

    public Page warning(String text) {
        return element("<p class=\"warning\">", text, "</p>");
    }

    public Page table(Table table) {
        body.append(table.html());
        return this;
    }

    /** Adds drawings side by side, each an {@code svg} element. */
    public Page plots(List<String> drawings) {
        body.append("<div class=\"plots\">\n");
        drawings.forEach(body::append);
        body.append("</div>\n");
        return this;
    }

    /** What the given code adds is folded away under a summary. */
    public Page folded(String summary, Runnable content) {
        element("<details><summary>", summary, "</summary>");
        content.run();
        body.append("</details>\n");
        return this;
    }

    /** Adds a place that a script fills. */
    public Page view(String name) {
        return element("<div data-view=\"", name, "\"><noscript>This part needs JavaScript.</noscript></div>");
    }

    /** Adds JSON as the element {@code data}, with the project's own scripts and style that show it. */
    public Page scripted(String json, List<String> code, String css) {
        // In JSON, this character is only ever part of a string.
        body.append("<script type=\"application/json\" id=\"data\">")
                .append(json.replace("<", "\\u003c"))
                .append("</script>\n");
        // A browser hashes a script as it has read it, with its own line ends.
        scripts = code.stream().map(script -> script.replace("\r\n", "\n")).toList();
        style = "<style>\n" + css + "</style>\n";
        return this;
    }

    public String html() {
        StringBuilder html = new StringBuilder(HEAD)
                .append("<meta http-equiv=\"Content-Security-Policy\" content=\"" + policy() + "\">\n")
                .append(style + "<title>" + Markup.escape(title) + "</title>\n</head>\n<body>\n<main>\n")
                .append(body)
                .append("</main>\n");
        scripts.forEach(script -> html.append("<script>").append(script).append("</script>\n"));
        return html.append("</body>\n</html>\n").toString();
    }

    public void write(Path file) {
        OutputFiles.writeText(file, out -> out.write(html()));
    }

    /** A page with scripts may load itself in a frame, to see whether its file has changed. */
    private String policy() {
        String hashes =
                scripts.stream().map(script -> " 'sha256-" + hash(script) + "'").collect(Collectors.joining());
        return "default-src 'none'; style-src 'unsafe-inline'"
                + (scripts.isEmpty() ? "" : "; frame-src 'self' file:; script-src" + hashes);
    }

    private static String hash(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }

    private Page element(String open, String text, String close) {
        body.append(open).append(Markup.escape(text)).append(close).append('\n');
        return this;
    }
}
