"""Lets Sphinx read `.cutdown` pages.

The `cutdown` command turns a page into Pandoc's JSON tree, and this module turns that into
docutils nodes. No text is parsed twice, and pandoc itself is not needed.
"""

import json
import posixpath
import re
import shutil
import subprocess
from pathlib import Path
from urllib.parse import unquote, urlsplit

from docutils import nodes
from sphinx import addnodes
from sphinx.errors import ExtensionError
from sphinx.parsers import Parser
from sphinx.util import logging
from sphinx.util.nodes import make_refnode

logger = logging.getLogger(__name__)

ADMONITIONS = {"attention", "caution", "danger", "error", "hint", "important", "note", "tip", "warning"}
# The elements that only wrap their content.
WRAPPERS = {
    "BlockQuote": nodes.block_quote,
    "Emph": nodes.emphasis,
    "Para": nodes.paragraph,
    "Plain": nodes.paragraph,
    "Strong": nodes.strong,
    "Subscript": nodes.subscript,
    "Superscript": nodes.superscript,
}


class CutdownParser(Parser):
    supported = ("cutdown",)

    def parse(self, inputstring, document):
        path = Path(document["source"])
        name, *arguments = self.config.cutdown_command
        program = shutil.which(name)
        if not program:
            raise ExtensionError(f"`{name}` is not on the PATH. Set `cutdown_command` in conf.py.")
        result = subprocess.run(
            [program, *arguments, "-", "--to", "pandoc", "--report", "json"],
            input=inputstring,
            capture_output=True,
            cwd=path.parent,
            encoding="utf-8",
        )
        try:
            messages = json.loads(result.stderr)
        except ValueError:
            raise ExtensionError(f"Cannot convert {path}: {result.stderr}") from None
        for message in messages:
            log = logger.error if message["severity"] == "error" else logger.warning
            location = (self.env.docname, message.get("line"))
            log("%s", message["reason"], location=location, type="cutdown", subtype=message.get("ruleId"))
        if result.stdout:
            PageBuilder(document, self.env).build(json.loads(result.stdout))


class PageBuilder:
    """Has a method for each element of Pandoc's tree, which is given the element's content."""

    def __init__(self, document, env):
        self.document = document
        self.env = env
        self.footnotes = []

    def build(self, tree):
        blocks = tree["blocks"]
        title = tree["meta"].get("title", {})
        has_heading = blocks and blocks[0]["t"] == "Header" and blocks[0]["c"][0] == 1
        if title.get("t") == "MetaInlines" and not has_heading:
            blocks.insert(0, {"t": "Header", "c": [0, ["", [], []], title["c"]]})

        # Pandoc's headings are flat, and docutils nests its sections.
        open_sections = [(-1, self.document)]
        for block in blocks:
            if block["t"] != "Header":
                open_sections[-1][1].extend(self.all([block]))
                continue
            level, attr, inlines = block["c"]
            while open_sections[-1][0] >= level:
                open_sections.pop()
            section = self.with_attr(nodes.section("", nodes.title("", "", *self.all(inlines))), attr)
            self.document.set_id(section)
            open_sections[-1][1].append(section)
            open_sections.append((level, section))
        open_sections[-1][1].extend(self.footnotes)

    def all(self, elements):
        result = []
        for element in elements:
            kind, content = element["t"], element.get("c")
            if kind == "Para" and [each["t"] for each in content] == ["Math"]:
                made = self.formula_alone(content[0]["c"])
            elif kind in WRAPPERS:
                made = WRAPPERS[kind]()
                made.extend(self.all(content))
            else:
                made = getattr(self, kind)(content)
            result.extend(made if isinstance(made, list) else [made])
        return result

    def with_attr(self, node, attr):
        identifier, classes, _ = attr
        node["classes"].extend(classes)
        if identifier and identifier not in self.document.ids:
            node["ids"].append(identifier)
            # This is the label by which a reStructuredText page refers to it.
            node["names"].append(f"{self.env.docname}#{identifier}".lower())
            self.document.note_explicit_target(node)
        return node

    def Str(self, text):
        return nodes.Text(text)

    def Space(self, _):
        return nodes.Text(" ")

    def LineBreak(self, _):
        return [html("<br>"), nodes.raw("", "\\\\", format="latex")]

    def Strikeout(self, inlines):
        return [html("<del>"), *self.all(inlines), html("</del>")]

    def Underline(self, inlines):
        return [html("<ins>"), *self.all(inlines), html("</ins>")]

    def Quoted(self, content):
        opener, closer = "“”" if content[0]["t"] == "DoubleQuote" else "‘’"
        return [nodes.Text(opener), *self.all(content[1]), nodes.Text(closer)]

    def Cite(self, content):
        return self.all(content[1])

    def Span(self, content):
        return self.with_attr(nodes.inline("", "", *self.all(content[1])), content[0])

    def Code(self, content):
        return self.with_attr(nodes.literal(content[1], content[1]), content[0])

    def Math(self, content):
        kind, tex = content
        if kind["t"] == "InlineMath":
            return nodes.math(tex, tex)
        return nodes.math_block(tex, tex, nowrap=False, number=None, label=None, docname=self.env.docname)

    def formula_alone(self, content):
        math = self.Math(content)
        return math if isinstance(math, nodes.math_block) else nodes.paragraph("", "", math)

    def Image(self, content):
        attr, inlines, (url, _) = content
        alt = "".join(node.astext() for node in self.all(inlines))
        sizes = {key: value for key, value in attr[2] if key in ("width", "height") and re.fullmatch(r"\d+(%|px|em)?", value)}
        return self.with_attr(nodes.image(uri=url if urlsplit(url).scheme else unquote(url), alt=alt, **sizes), attr)

    def Link(self, content):
        attr, inlines, (url, _) = content
        label = nodes.inline("", "", *self.all(inlines))
        scheme, host, path, _, fragment = urlsplit(url)
        if scheme or host:
            return self.with_attr(nodes.reference("", "", label, refuri=url), attr)
        page = self.page_at(unquote(path)) if path else self.env.docname
        if page is None:
            return self.with_attr(addnodes.download_reference("", "", label, reftarget=unquote(path)), attr)
        link = addnodes.pending_xref("", label, refdomain="", reftype="cutdown", refwarn=True)
        link["refdoc"] = self.env.docname
        link.attributes.update(reftarget=page, fragment=unquote(fragment))
        return self.with_attr(link, attr)

    def page_at(self, path):
        """The name of the page that a link means, or None if it means another kind of file."""
        name = posixpath.normpath(posixpath.join("/", posixpath.dirname(self.env.docname), path)).lstrip("/")
        stem, suffix = posixpath.splitext(name)
        if suffix in self.env.config.source_suffix:
            return stem
        for page in name, name.removesuffix(".html"), posixpath.join(name, "index"):
            if page in self.env.found_docs:
                return page
        return None if suffix else name

    def Note(self, blocks):
        footnote = nodes.footnote("", *self.all(blocks), auto=1)
        mark = nodes.footnote_reference(auto=1)
        self.document.note_autofootnote(footnote)
        self.document.note_autofootnote_ref(mark)
        self.footnotes.append(footnote)
        return mark

    def Header(self, content):
        # docutils has no section in a quote, list or block.
        return self.with_attr(nodes.rubric("", "", *self.all(content[2])), content[1])

    def HorizontalRule(self, _):
        return html("<hr>")

    def CodeBlock(self, content):
        (identifier, classes, pairs), code = content
        block = nodes.literal_block(code, code, language=classes[0] if classes else "none")
        self.with_attr(block, (identifier, classes[1:], pairs))
        title = dict(pairs).get("title")
        if not title:
            return block
        caption = nodes.caption(title, title)
        figure = nodes.container("", caption, block, literal_block=True, classes=["literal-block-wrapper"])
        self.document.set_id(figure)
        return figure

    def BulletList(self, items):
        return nodes.bullet_list("", *(nodes.list_item("", *self.all(item)) for item in items))

    def OrderedList(self, content):
        items = (nodes.list_item("", *self.all(item)) for item in content[1])
        return nodes.enumerated_list("", *items, start=content[0][0], enumtype="arabic", prefix="", suffix=".")

    def Div(self, content):
        (identifier, classes, pairs), blocks = content
        if not classes or classes[0] not in ADMONITIONS:
            return self.with_attr(nodes.container("", *self.all(blocks)), content[0])
        match blocks:
            case [{"t": "Para", "c": [{"t": "Span", "c": [[_, ["title"], _], [{"c": title}]]}]}, *body]:
                box = nodes.admonition("", nodes.title("", "", *self.all(title)), *self.all(body))
                return self.with_attr(box, content[0])
        box = getattr(nodes, classes[0])("", *self.all(blocks))
        return self.with_attr(box, (identifier, classes[1:], pairs))

    def Table(self, content):
        attr, _, columns, (_, head), bodies, _ = content
        # The text and man builders take a width for a number of characters.
        widths = (max(round(72 * width.get("c", 1 / len(columns))), 8) for _, width in columns)
        group = nodes.tgroup("", *(nodes.colspec(colwidth=width) for width in widths), cols=len(columns))
        if head:
            group += nodes.thead("", *(self.row(row, columns) for row in head))
        group += nodes.tbody("", *(self.row(row, columns) for body in bodies for row in body[3]))
        return self.with_attr(nodes.table("", group, classes=["colwidths-auto"]), attr)

    def row(self, content, columns):
        attr, cells = content
        row = nodes.row()
        for index, (alignment, _) in enumerate(columns):
            side = alignment["t"].removeprefix("Align").lower()
            blocks = cells[index][4] if index < len(cells) else []
            row += nodes.entry("", *self.all(blocks), classes=[] if side == "default" else [f"text-{side}"])
        return self.with_attr(row, attr)


def html(tag):
    """docutils has no node for these. The tag is ours, and never an author's text."""
    return nodes.raw("", tag, format="html")


def resolve_link(app, env, link, label):
    if link["reftype"] == "cutdown" and link["reftarget"] in env.found_docs:
        return make_refnode(app.builder, link["refdoc"], link["reftarget"], link["fragment"], label)
    return None


def setup(app):
    app.add_config_value("cutdown_command", ["cutdown"], "env")
    app.add_source_suffix(".cutdown", "cutdown")
    app.add_source_parser(CutdownParser)
    app.connect("missing-reference", resolve_link)
    return {"parallel_read_safe": True}
