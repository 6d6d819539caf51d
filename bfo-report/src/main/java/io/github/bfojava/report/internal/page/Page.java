package io.github.bfojava.report.internal.page;

import io.github.bfojava.files.internal.OutputFiles;
import java.nio.file.Path;
import java.util.List;

/** One HTML file that loads nothing and runs no script. All text given to it stays text. */
public final class Page {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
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

    public void write(Path file) {
        OutputFiles.writeText(
                file,
                out -> out.append(HEAD)
                        .append("<title>" + Markup.escape(title) + "</title>\n</head>\n<body>\n")
                        .append(body)
                        .append("</body>\n</html>\n"));
    }

    private Page element(String open, String text, String close) {
        body.append(open).append(Markup.escape(text)).append(close).append('\n');
        return this;
    }
}
