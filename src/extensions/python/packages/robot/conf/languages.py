"""Translations of Robot Framework's own words."""

import inspect
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from robopad import host
from robot.utils.misc import classproperty

BDD_PREFIXES = ("given", "when", "then", "and", "but")


class Language:
    """Override the attributes that have a translation. The docstring's first line is the language's name."""

    settings_header: str | None = None
    variables_header: str | None = None
    test_cases_header: str | None = None
    tasks_header: str | None = None
    keywords_header: str | None = None
    comments_header: str | None = None
    library_setting: str | None = None
    resource_setting: str | None = None
    variables_setting: str | None = None
    name_setting: str | None = None
    documentation_setting: str | None = None
    metadata_setting: str | None = None
    suite_setup_setting: str | None = None
    suite_teardown_setting: str | None = None
    test_setup_setting: str | None = None
    task_setup_setting: str | None = None
    test_teardown_setting: str | None = None
    task_teardown_setting: str | None = None
    test_template_setting: str | None = None
    task_template_setting: str | None = None
    test_timeout_setting: str | None = None
    task_timeout_setting: str | None = None
    test_tags_setting: str | None = None
    task_tags_setting: str | None = None
    keyword_tags_setting: str | None = None
    tags_setting: str | None = None
    setup_setting: str | None = None
    teardown_setting: str | None = None
    template_setting: str | None = None
    timeout_setting: str | None = None
    arguments_setting: str | None = None
    given_prefixes: Sequence[str] = ()
    when_prefixes: Sequence[str] = ()
    then_prefixes: Sequence[str] = ()
    and_prefixes: Sequence[str] = ()
    but_prefixes: Sequence[str] = ()
    true_strings: Sequence[str] = ()
    false_strings: Sequence[str] = ()

    @staticmethod
    def from_name(name: str) -> Language:
        """The built-in language with this name or code."""
        facts = host.call("describe_language", name)
        if facts is None:
            raise ValueError(f"No language with name '{name}' found.")
        members = {
            **{f"{english.lower().replace(' ', '_')}_header": word for english, word in facts["headers"]},
            **{f"{english.lower().replace(' ', '_')}_setting": word for english, word in facts["settings"]},
            **{f"{english}_prefixes": words for english, words in facts["bddPrefixes"].items()},
            "true_strings": facts["trueStrings"],
            "false_strings": facts["falseStrings"],
            "__doc__": facts["name"],
        }
        return type(facts["code"].title().replace("-", ""), (Language,), members)()

    @classproperty
    def code(cls: Any) -> str:
        """From the class's name: `Fi` gives `fi`, and `PtBr` gives `pt-BR`."""
        name = cls.__name__.lower()
        return name if len(name) < 3 else f"{name[:2]}-{name[2:].upper()}"

    @classproperty
    def name(cls: Any) -> str:
        return inspect.cleandoc(cls.__doc__ or "").partition("\n")[0]

    def _translations(self, suffix: str) -> dict[str, str]:
        english = {name: name.removesuffix(suffix) for name in vars(Language) if name.endswith(suffix)}
        return {
            getattr(self, name): stem.replace("_", " ").title() for name, stem in english.items() if getattr(self, name)
        }

    @property
    def headers(self) -> dict[str, str]:
        """The English header for each translated one."""
        return self._translations("_header")

    @property
    def settings(self) -> dict[str, str]:
        """The English setting for each translated one."""
        return self._translations("_setting")

    @property
    def bdd_prefixes(self) -> set[str]:
        return {prefix for kind in BDD_PREFIXES for prefix in getattr(self, f"{kind}_prefixes")}

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Language) and self.code == other.code

    def __hash__(self) -> int:
        return hash(self.code)


type LanguageLike = Language | str


class Languages:
    """Several languages and all their words. A name or a code stands for a built-in language."""

    def __init__(self, languages: Iterable[LanguageLike] | LanguageLike | None = (), add_english: bool = True) -> None:
        self.reset(languages, add_english)

    def reset(self, languages: Iterable[LanguageLike] | LanguageLike | None = (), add_english: bool = True) -> None:
        self.languages: list[Language] = []
        self.headers: dict[str, str] = {}
        self.settings: dict[str, str] = {}
        self.bdd_prefixes: set[str] = set()
        self.true_strings = {"True", "1"}
        self.false_strings = {"False", "0", "None", ""}
        given = [languages] if isinstance(languages, (str, Language)) else list(languages or ())
        for language in [*given, "en"] if add_english else given:
            self.add_language(language)

    def add_language(self, lang: LanguageLike) -> None:
        language = Language.from_name(lang) if isinstance(lang, str) else lang
        if language in self.languages:
            return
        self.languages.append(language)
        self.headers |= {word.title(): english for word, english in language.headers.items()}
        self.settings |= {word.title(): english for word, english in language.settings.items()}
        self.bdd_prefixes |= set(map(str.title, language.bdd_prefixes))
        self.true_strings |= set(map(str.title, language.true_strings))
        self.false_strings |= set(map(str.title, language.false_strings))

    def __iter__(self) -> Iterator[Language]:
        return iter(self.languages)
