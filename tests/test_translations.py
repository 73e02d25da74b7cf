import re
from string import Formatter

from tools.catalogue import catalogues, source_messages

ITALIAN = {english: italian for entries in catalogues().values() for english, italian in entries.items()}


def markup(message):
    fields = {(name, spec) for _, name, spec, _ in Formatter().parse(message) if name is not None}
    return fields, set(re.findall(r"\$[^$]*\$", message)), message.count("$") % 2


def test_every_message_has_its_italian():
    assert {message: path for message, path in source_messages().items() if not ITALIAN.get(message)} == {}


def test_no_entry_is_unused_or_repeated():
    entries = [message for entries in catalogues().values() for message in entries]
    assert sorted(entries) == sorted(set(entries) & set(source_messages()))


def test_translations_keep_placeholders_and_symbols():
    assert [english for english, italian in ITALIAN.items() if markup(english) != markup(italian)] == []
    assert [english for english in ITALIAN if markup(english)[2]] == []


def test_translations_keep_the_numbers():
    def numbers(message):
        return set(re.findall(r"\d+(?:\.\d+)*", re.sub(r"(?<=\d),(?=\d)", ".", message)))

    assert [english for english, italian in ITALIAN.items() if numbers(english) - numbers(italian)] == []
