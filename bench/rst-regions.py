"""Prints, for each page named, the regions that docutils finds in it, as JSON."""
import json
import sys

from docutils import nodes
from docutils.frontend import get_default_settings
from docutils.parsers.rst import Directive, Parser, directives, roles
from docutils.utils import new_document


class AnyOption(dict):
    def __bool__(self):
        return True

    def __missing__(self, key):
        return directives.unchanged


def stand_in(body):
    """Sphinx's directives are unknown to docutils, so each is given by what its body is."""

    class StandIn(Directive):
        optional_arguments, final_argument_whitespace, has_content = int(body != "admonition"), True, True
        option_spec = AnyOption()

        def run(self):
            if body == "code":
                return [nodes.literal_block("", "\n".join(self.content))]
            node = nodes.container()
            if body != "data":
                self.state.nested_parse(self.content, self.content_offset, node)
            return [node]

    return StandIn


for body, names in {
    "code": "code-block code doctest productionlist raw",
    "data": "toctree index highlight include literalinclude contents meta",
    "admonition": "seealso",
}.items():
    for name in names.split():
        directives.register_directive(name, stand_in(body))

known_directive = directives.directive
# Any other directive is taken to hold prose, so that one which the scanner skips shows as a difference.
directives.directive = lambda *args: (known_directive(*args)[0] or stand_in("text"), [])
roles.role = lambda *_: (lambda name, raw, text, *_: ([nodes.inline(raw, text, role=name)], []), [])

NOT_PROSE = (nodes.literal_block, nodes.doctest_block, nodes.literal, nodes.inline, nodes.comment, nodes.system_message,
             nodes.substitution_definition, nodes.substitution_reference, nodes.footnote_reference, nodes.label,
             nodes.citation_reference, nodes.field_name, nodes.option_group, nodes.target, nodes.image)


def prose(node):
    if isinstance(node, nodes.Text):
        return node.astext()
    if isinstance(node, NOT_PROSE) or (isinstance(node, nodes.reference) and node.astext().startswith("http")):
        return " "
    return ("" if isinstance(node, nodes.TextElement) else " ").join(map(prose, node.children))


def read(path):
    settings = {"report_level": 5, "halt_level": 5, "file_insertion_enabled": False, "doctitle_xform": False}
    values = get_default_settings(Parser)
    values.__dict__.update(settings)
    tree = new_document(path, values)
    Parser().parse(open(path, encoding="utf8").read(), tree)
    messages = list(tree.findall(nodes.system_message))
    for message in messages:
        message.parent.remove(message)
    every = lambda *kinds: [node for node in tree.findall(lambda node: isinstance(node, kinds))]
    return {
        "prose": prose(tree),
        "headings": [node[0].rawsource for node in every(nodes.section)],
        "code": [line for node in every(nodes.literal_block, nodes.doctest_block) for line in node.astext().split("\n")],
        "literals": [node.rawsource for node in every(nodes.literal)],
        "roles": [node.rawsource for node in every(nodes.inline)],
        "emphases": [node.rawsource for node in every(nodes.emphasis, nodes.strong)],
        "addresses": [node["refuri"] for node in every(nodes.reference, nodes.target)
                      if node.get("refuri", "").startswith("http") and (isinstance(node, nodes.reference) or node.rawsource.startswith((".. ", "__ ")))],
        "problems": sum(message["level"] > 1 for message in messages),
    }


print(json.dumps([read(path) for path in sys.argv[1:]]))
