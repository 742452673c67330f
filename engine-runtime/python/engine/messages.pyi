# Written by `npm run messages` from machine/messages.ts. Do not edit.
# A tuple that comes from TypeScript is a list at run time.

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Literal, NotRequired, Protocol, TypedDict, overload

type ParameterList = Sequence[Parameter] | None

class Parameter(TypedDict):
    marker: Literal["", "*", "**", "/"]
    name: str
    fallback: str | None

type Target = ComputedName | LabelName

class ComputedName(TypedDict):
    expression: str
    scope: str | None

class LabelName(TypedDict):
    name: str
    written: str
    range: Range

Range = TypedDict("Range", {
    "from": float,
    "to": float,
})

type Arguments = Sequence[Argument] | None

class Argument(TypedDict):
    keyword: str | None
    stars: Literal["", "*", "**"]
    value: str

type MenuItem = tuple[str, str | None, bool, Arguments]

class ImageSpec(TypedDict):
    name: Sequence[str]
    expression: str | None
    alias: str | None
    at: Sequence[str]
    layer: str | None
    zorder: str | None
    behind: Sequence[str]

type Atl = Sequence[AtlStatement]

type AtlStatement = (
    InvalidLine
    | MoveAtlStatement
    | BlockAtlStatement
    | ChoiceAtlStatement
    | OnAtlStatement
    | EventAtlStatement
)

class InvalidLine(TypedDict):
    kind: Literal["fault"]
    message: str
    line: int

class MoveAtlStatement(TypedDict):
    kind: Literal["move"]
    warper: str | None
    warp: str | None
    seconds: str
    properties: Sequence[tuple[str, str, Sequence[str]]]
    expressions: Sequence[str]
    circles: str | None
    turn: str | None
    effect: str | None

class BlockAtlStatement(TypedDict):
    kind: Literal["block", "contains", "parallel"]
    block: Sequence[AtlStatement]

class ChoiceAtlStatement(TypedDict):
    kind: Literal["choice"]
    value: str
    block: Sequence[AtlStatement]

class OnAtlStatement(TypedDict):
    kind: Literal["on"]
    events: Sequence[str]
    block: Sequence[AtlStatement]

class EventAtlStatement(TypedDict):
    kind: Literal["event", "function", "repeat", "time"]
    value: str | None

type CustomLine = tuple[str, int, Sequence[CustomLine]]

class ImageLayer(TypedDict):
    kind: Literal["always", "attribute", "elif", "else", "group", "if", "image"]
    name: str
    image: str | None
    atl: Sequence[AtlStatement] | None
    transform: Sequence[AtlStatement] | None
    properties: Mapping[str, str]
    layers: Sequence[ImageLayer | InvalidLine]

type ScreenStatement = (
    InvalidLine
    | PropertyScreenStatement
    | TransformScreenStatement
    | WidgetScreenStatement
    | IfScreenStatement
    | ForScreenStatement
    | PythonScreenStatement
    | DefaultScreenStatement
    | UseScreenStatement
    | BreakScreenStatement
)

class PropertyScreenStatement(TypedDict):
    kind: Literal["property"]
    name: str
    value: str
    line: int

class TransformScreenStatement(TypedDict):
    kind: Literal["transform"]
    atl: Sequence[AtlStatement]

class WidgetScreenStatement(TypedDict):
    kind: Literal["widget"]
    name: str
    positional: Sequence[str]
    body: Sequence[ScreenStatement]
    line: int
    has: NotRequired[Literal[True]]

class IfScreenStatement(TypedDict):
    kind: Literal["if"]
    word: str
    branches: Sequence[tuple[str | None, Sequence[ScreenStatement]]]
    line: int

class ForScreenStatement(TypedDict):
    kind: Literal["for"]
    target: str
    items: str
    body: Sequence[ScreenStatement]
    line: int

class PythonScreenStatement(TypedDict):
    kind: Literal["python"]
    code: str
    line: int

class DefaultScreenStatement(TypedDict):
    kind: Literal["default"]
    name: str
    value: str
    line: int

class UseScreenStatement(TypedDict):
    kind: Literal["use"]
    screen: str
    arguments: Sequence[Argument] | None
    body: Sequence[ScreenStatement]
    line: int

class BreakScreenStatement(TypedDict):
    kind: Literal["break", "continue", "transclude"]

type StyleClause = InvalidLine | tuple[str, str]

class Operations(TypedDict):
    label: Callable[[str, ParameterList], None]
    unless: Callable[[str], float | None]
    jump: Callable[[Target], None]
    call: Callable[[Target, Arguments], None]
    leave: Callable[[str | None], None]
    say: Callable[[str | None, str, Sequence[str], Sequence[str], bool, Arguments, str | None], None]
    menu: Callable[[Sequence[MenuItem], str | None, Arguments, str | None], float | None]
    transition: Callable[[str], None]
    scene: Callable[[ImageSpec | None, str | None, Atl | None], None]
    show: Callable[[ImageSpec, Atl | None], None]
    hide: Callable[[ImageSpec], None]
    camera: Callable[[str, str | None, Sequence[str], Atl | None], None]
    audio: Callable[[str, str, str | None, Mapping[str, str | None]], None]
    voice: Callable[[str | None], None]
    pause: Callable[[str | None], None]
    window: Callable[[str, str | None], None]
    nvl: Callable[[str, str | None], None]
    use_screen: Callable[[Literal["call", "hide", "show"], str, Arguments, Mapping[str, str | None]], None]
    python: Callable[[str, str, int, str | None, bool], None]
    custom: Callable[[Literal["init", "run"], CustomLine, Atl | None], None]
    invalid: Callable[[str], None]
    define: Callable[[str, str | None, str, str], None]
    default: Callable[[str, str, str, int], None]
    image: Callable[[Sequence[str], str | None, Atl | None], None]
    layered_image: Callable[[ImageLayer], None]
    transform: Callable[[str, ParameterList, Atl], None]
    screen: Callable[[str, ParameterList, Sequence[ScreenStatement], str], None]
    style: Callable[[str, Sequence[StyleClause]], None]
    translate_strings: Callable[[str, Sequence[tuple[str, str]]], None]
    translate_python: Callable[[str, str, str, int, str | None, bool], None]
    translate_style: Callable[[str, str, Sequence[StyleClause]], None]

class LastingReads(TypedDict):
    story: Sequence[str]
    title: Sequence[str]
    loading: Sequence[str]

class Controls(TypedDict):
    buttons: Sequence[str]
    inputs: Sequence[str]
    idlePicks: Sequence[float]
    timers: Literal["none", "one", "several"]
    hasOthers: bool
    staysUp: bool

type Answer = (
    PickAnswer
    | TimerAnswer
    | TextAnswer
    | WidgetAnswer
    | PressAnswer
    | TimersAnswer
    | LuckAnswer
    | AssumeAnswer
    | AgainAnswer
    | LastingAnswer
    | CueAnswer
    | PlayedAnswer
    | LoadedAnswer
    | OpenAnswer
    | PreferencesAnswer
    | RunAnswer
    | ResultAnswer
    | None
)

class PickAnswer(TypedDict):
    pick: int

class TimerAnswer(TypedDict):
    timer: int

class TextAnswer(TypedDict):
    text: str

class WidgetAnswer(TypedDict):
    widget: int
    act: WidgetAct
    value: NotRequired[str | float | Drop]

type WidgetAct = Literal["alternate", "change", "drop", "grab", "hover", "press", "unhover"]

class Drop(TypedDict):
    by: tuple[float, float]
    pointer: tuple[float, float]
    room: tuple[float, float]
    boxes: Mapping[str, Sequence[float]]

class PressAnswer(TypedDict):
    press: str
    typed: NotRequired[str]

class TimersAnswer(TypedDict):
    timers: Literal[True]

class LuckAnswer(TypedDict):
    luck: float

class AssumeAnswer(TypedDict):
    assume: str

class AgainAnswer(TypedDict):
    again: Literal["start", "title"]

class LastingAnswer(TypedDict):
    lasting: Mapping[str, str]

class CueAnswer(TypedDict):
    cue: Cue

type Cue = TypedCue | TrackCue | TimesCue | TickCue

class TypedCue(TypedDict):
    kind: Literal["typed"]
    progress: float

class TrackCue(TypedDict):
    kind: Literal["track"]
    channel: str
    finished: float

class TimesCue(TypedDict):
    kind: Literal["times"]
    times: Mapping[str, TimesCueTimes]

class TimesCueTimes(TypedDict):
    serial: float
    position: float
    duration: float

class TickCue(TypedDict):
    kind: Literal["tick"]
    times: NotRequired[Mapping[str, TimesCueTimes]]

class PlayedAnswer(TypedDict):
    played: Played

class Played(TypedDict):
    kind: Literal["ending", "look", "state"]
    record: str

class LoadedAnswer(TypedDict):
    loaded: Literal[True]

class OpenAnswer(TypedDict):
    open: Literal["game-menu"]

class PreferencesAnswer(TypedDict):
    preferences: Mapping[str, Any]

class RunAnswer(TypedDict):
    run: str

class ResultAnswer(TypedDict):
    result: str

type StoryEvent = (
    SayStoryEvent
    | MenuStoryEvent
    | ScreenStoryEvent
    | InputStoryEvent
    | WaitStoryEvent
    | TransitionStoryEvent
    | AssumptionStoryEvent
    | ErrorStoryEvent
    | EndStoryEvent
)

class SayStoryEvent(TypedDict):
    event: Literal["say"]
    who: str | None
    what: str
    images: Sequence[str]
    passing: NotRequired[Literal[True]]
    midPage: NotRequired[Literal[True]]

class MenuStoryEvent(TypedDict):
    event: Literal["menu"]
    choices: Sequence[str]
    indexes: Sequence[float]

class ScreenStoryEvent(TypedDict):
    event: Literal["screen"]
    name: str
    buttons: float
    timers: float
    hidden: Sequence[float]

class InputStoryEvent(TypedDict):
    event: Literal["input"]
    prompt: str
    value: str

class WaitStoryEvent(TypedDict):
    event: Literal["wait"]
    seconds: float | None
    hard: bool
    screens: NotRequired[bool]

class TransitionStoryEvent(TypedDict):
    event: Literal["transition"]

class AssumptionStoryEvent(TypedDict):
    event: Literal["assumption"]
    options: Sequence[str]
    passing: Literal[True]

class ErrorStoryEvent(TypedDict):
    event: Literal["error"]
    message: str
    spot: SourceLocation

class SourceLocation(TypedDict):
    section: str
    line: int

class EndStoryEvent(TypedDict):
    event: Literal["end"]
    reason: Literal["return", "stuck"]

class Tick(TypedDict):
    events: float
    seconds: float
    rooms: Mapping[str, Size]
    listeners: Sequence[tuple[str, Matrix]]
    inputs: Sequence[Input]
    times: NotRequired[Mapping[str, TimesCueTimes]]

type Size = tuple[float, float]

type Matrix = tuple[float, float, float, float, float, float]

type Input = KeyInput | PointerInput | WidgetInput

class KeyInput(TypedDict):
    kind: Literal["keydown", "keyup"]
    to: Sequence[str]
    key: str
    code: str
    modifiers: Sequence[str]
    isRepeat: bool

class PointerInput(TypedDict):
    kind: Literal["down", "move", "up"]
    to: Sequence[str]
    at: tuple[float, float]
    button: float

class WidgetInput(TypedDict):
    kind: Literal["widget"]
    widget: int
    act: WidgetAct
    value: NotRequired[str | float | Drop]

class TickReply(TypedDict):
    pictures: Mapping[str, Shape]
    taken: Sequence[float]
    nextIn: float | None
    channels: Mapping[str, Channel] | None
    restarted: StoryEvent | None
    isOver: bool

type Shape = (
    BarShape
    | ButtonShape
    | CanvasShape
    | CustomShape
    | DragShape
    | FixedShape
    | FrameShape
    | GridShape
    | HboxShape
    | ImageShape
    | InputShape
    | KeyShape
    | LayerShape
    | LinkShape
    | MaskShape
    | MissingShape
    | MouseareaShape
    | MovieShape
    | NearShape
    | NullShape
    | PromptShape
    | RenderShape
    | SceneShape
    | ShowifShape
    | SideShape
    | SolidShape
    | TextShape
    | ThumbnailShape
    | TimerShape
    | TransformShape
    | VboxShape
    | ViewportShape
    | WindowShape
)

class BarShape(Sizing, Widget):
    kind: Literal["bar"]
    idle: BarLook
    hover: BarLook
    enabled: bool
    share: float
    scrolls: str | None
    glide: BarShapeGlide | None
    alt: str | None

class BarLook(TypedDict):
    fore_bar: Shape | None
    aft_bar: Shape | None
    thumb: Shape | None
    thumb_shadow: Shape | None
    fore_gutter: NotRequired[float]
    aft_gutter: NotRequired[float]
    thumb_offset: NotRequired[float]
    thumb_align: NotRequired[float]
    bar_vertical: NotRequired[bool]
    bar_invert: NotRequired[bool]
    bar_resizing: NotRequired[bool]
    unscrollable: NotRequired[str]

BarShapeGlide = TypedDict("BarShapeGlide", {
    "seconds": float,
    "from": float | None,
})

class Sizing(Placement):
    xminimum: NotRequired[Length]
    yminimum: NotRequired[Length]
    xmaximum: NotRequired[Length]
    ymaximum: NotRequired[Length]
    xfill: NotRequired[bool]
    yfill: NotRequired[bool]
    tag: NotRequired[str]
    modal: NotRequired[bool]

type Length = tuple[float, float]

class Placement(TypedDict):
    xpos: NotRequired[Length | None]
    ypos: NotRequired[Length | None]
    xanchor: NotRequired[Length | None]
    yanchor: NotRequired[Length | None]
    xoffset: NotRequired[float]
    yoffset: NotRequired[float]

class Widget(TypedDict):
    key: str
    widget: int

class ButtonShape(Sizing, Pressable):
    kind: Literal["button"]
    name: str | None
    selected: bool
    pick: int | None
    keys: Sequence[str]
    alt: str | None
    mask: Shape | None
    skipsKeyboard: bool
    sounds: tuple[str | None, str | None]

class Pressable(Widget):
    idle: Shape
    hover: Shape | None
    enabled: bool
    hearsHover: bool
    hasAlternate: bool
    opaqueOnly: bool

class CanvasShape(Sizing):
    kind: Literal["canvas"]
    strokes: Sequence[Stroke]

class Stroke(TypedDict):
    color: str
    points: Sequence[tuple[float, float]]
    width: float
    isClosed: bool

class CustomShape(Sizing):
    kind: Literal["custom"]
    key: str
    listens: bool
    child: Shape | None
    isPlacedByPicture: NotRequired[bool]

class DragShape(Sizing, Pressable):
    kind: Literal["drag"]
    held: Shape
    draggable: bool
    staysInside: bool
    handle: Sequence[Length]

class FixedShape(Sizing, BoxFields):
    kind: Literal["fixed"]

class BoxFields(TypedDict):
    children: Sequence[Shape]
    spacing: NotRequired[float]
    first_spacing: NotRequired[float]
    box_wrap: NotRequired[bool]
    box_wrap_spacing: NotRequired[float]
    box_reverse: NotRequired[bool]
    box_align: NotRequired[float]
    box_justify: NotRequired[bool | Literal["all", "first"]]
    order_reverse: NotRequired[bool]
    xfit: NotRequired[bool]
    yfit: NotRequired[bool]
    fit_first: NotRequired[bool | Literal["height", "width"]]

class FrameShape(Sizing):
    kind: Literal["frame"]
    child: Shape
    borders: Sides
    tile: bool

type Sides = tuple[float, float, float, float]

class GridShape(Sizing, BoxFields):
    kind: Literal["grid"]
    cols: float
    rows: float
    transpose: bool
    xspacing: NotRequired[float]
    yspacing: NotRequired[float]

class HboxShape(Sizing, BoxFields):
    kind: Literal["hbox"]

class ImageShape(Sizing):
    kind: Literal["image"]
    path: str
    scale: float

class InputShape(Sizing, Widget, TextLook):
    kind: Literal["input"]
    text: str
    editable: bool
    reports: bool
    length: NotRequired[float]
    allow: NotRequired[str]
    exclude: NotRequired[str]
    prefix: NotRequired[str]
    suffix: NotRequired[str]
    mask: NotRequired[str]
    caret: Shape | None

class TextLook(TypedDict):
    fonts: Sequence[str]
    size: float
    color: str
    outlines: Sequence[tuple[float, str, float, float]]
    bold: NotRequired[bool]
    italic: NotRequired[bool]
    underline: NotRequired[bool]
    strikethrough: NotRequired[bool]
    kerning: NotRequired[float]
    textalign: NotRequired[float]
    justify: NotRequired[bool]
    min_width: NotRequired[float]
    first_indent: NotRequired[float]
    rest_indent: NotRequired[float]
    line_spacing: NotRequired[float]
    line_leading: NotRequired[float]
    layout: NotRequired[str]
    vertical: NotRequired[bool]
    slow_cps_multiplier: NotRequired[float]

class KeyShape(Sizing, Widget):
    kind: Literal["key"]
    keys: Sequence[str]

class LayerShape(Sizing):
    kind: Literal["layer"]
    name: str
    children: Sequence[Shape]

class LinkShape(Sizing, Widget):
    kind: Literal["link"]

class MaskShape(Sizing):
    kind: Literal["mask"]
    child: Shape
    mask: Shape

class MissingShape(Sizing):
    kind: Literal["missing"]
    label: str

class MouseareaShape(Sizing, Widget):
    kind: Literal["mousearea"]
    child: Shape

class MovieShape(Sizing):
    kind: Literal["movie"]
    path: str
    volume: float
    loop: bool
    size: tuple[float, float] | None
    key: str

class NearShape(Sizing):
    kind: Literal["near"]
    to: str | Box
    side: Literal["bottom", "left", "right", "top"]
    child: Shape

type Box = tuple[float, float, float, float]

class NullShape(Sizing):
    kind: Literal["null"]
    width: NotRequired[float]
    height: NotRequired[float]
    hidden: NotRequired[bool]

class PromptShape(Sizing):
    kind: Literal["prompt"]
    child: Shape

class RenderShape(Sizing):
    kind: Literal["render"]
    size: Size | None
    parts: Sequence[RenderPart]
    zoom: Size
    clips: bool

class RenderPart(TypedDict):
    shape: Shape
    x: float
    y: float
    room: Size
    isPlaced: bool

class SceneShape(Sizing):
    kind: Literal["scene"]
    which: Literal["new", "old"]

class ShowifShape(Sizing):
    kind: Literal["showif"]
    key: str
    child: Shape
    hidden: NotRequired[bool]

class SideShape(Sizing, BoxFields):
    kind: Literal["side"]
    places: Sequence[str]

class SolidShape(Sizing):
    kind: Literal["solid"]
    color: str

class TextShape(Sizing, TextLook):
    kind: Literal["text"]
    parts: Sequence[TextPart]
    key: str
    speed: float
    spoken: bool
    marks: NotRequired[tuple[Shape | None, Shape | None, Shape | None]]

type TextPart = str | TagTextPart | ImageTextPart

class TagTextPart(TypedDict):
    tag: str
    value: str
    look: NotRequired[TagTextPartLook]
    link: NotRequired[Link]

class TagTextPartLook(TypedDict):
    fonts: NotRequired[Sequence[str]]
    size: NotRequired[float]
    color: NotRequired[str]
    outlines: NotRequired[Sequence[tuple[float, str, float, float]]]
    bold: NotRequired[bool]
    italic: NotRequired[bool]
    underline: NotRequired[bool]
    strikethrough: NotRequired[bool]
    kerning: NotRequired[float]
    textalign: NotRequired[float]
    justify: NotRequired[bool]
    min_width: NotRequired[float]
    first_indent: NotRequired[float]
    rest_indent: NotRequired[float]
    line_spacing: NotRequired[float]
    line_leading: NotRequired[float]
    layout: NotRequired[str]
    vertical: NotRequired[bool]
    slow_cps_multiplier: NotRequired[float]

class Link(TypedDict):
    widget: int
    hoverColor: str

class ImageTextPart(TypedDict):
    image: Shape

class ThumbnailShape(Sizing):
    kind: Literal["thumbnail"]
    slot: str | None
    width: float
    height: float

class TimerShape(Sizing, Widget):
    kind: Literal["timer"]
    seconds: float
    repeat: bool

class TransformShape(Sizing):
    kind: Literal["transform"]
    key: str
    steps: Sequence[Step]
    child: Shape | None
    base: NotRequired[TransformState]
    replaces: NotRequired[bool]

type Step = Move | BlockStep | ChoiceStep | RepeatStep | EventStep

class Move(TypedDict):
    kind: Literal["move"]
    seconds: float
    warper: NotRequired[Warper]
    to: TransformState
    knots: NotRequired[Mapping[str, Sequence[Any]]]
    turns: NotRequired[tuple[float, float]]
    child: NotRequired[Shape]
    effect: NotRequired[Transition]

type Warper = str | Sequence[float] | None

class TransformState(Placement):
    xsize: NotRequired[Length | None]
    ysize: NotRequired[Length | None]
    fit: NotRequired[str | None]
    zoom: NotRequired[float]
    xzoom: NotRequired[float]
    yzoom: NotRequired[float]
    alpha: NotRequired[float]
    additive: NotRequired[float]
    blur: NotRequired[float | None]
    rotate: NotRequired[float | None]
    rotate_pad: NotRequired[bool]
    transform_anchor: NotRequired[bool]
    crop: NotRequired[Sequence[Length] | None]
    corner1: NotRequired[Sequence[Length] | None]
    corner2: NotRequired[Sequence[Length] | None]
    matrixcolor: NotRequired[Sequence[float] | None]
    xaround: NotRequired[Length]
    yaround: NotRequired[Length]
    aligned: NotRequired[bool]
    angle: NotRequired[float]
    radius: NotRequired[Length]
    xtile: NotRequired[float]
    ytile: NotRequired[float]
    xpan: NotRequired[float | None]
    ypan: NotRequired[float | None]

type Transition = (
    DissolveTransition
    | FadeTransition
    | PixellateTransition
    | ImageDissolveTransition
    | CropTransition
    | PushTransition
    | MoveTransition
    | MultipleTransition
    | ComposedTransition
    | MaskedTransition
    | SwingTransition
    | LayersTransition
    | AtlTransition
)

class DissolveTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["dissolve", "pause"]

class FadeTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["fade"]
    times: tuple[float, float, float]
    image: Shape

class PixellateTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["pixellate"]
    steps: float

class ImageDissolveTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["imageDissolve"]
    image: NotRequired[Shape]
    pattern: NotRequired[str]
    ramp: float
    reverse: NotRequired[bool]

class CropTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["crop"]
    ends: tuple[Sequence[float], Sequence[float]]
    newOnTop: bool

class PushTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["push"]
    direction: tuple[float, float]

class MoveTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["move"]
    enter: TransformState | None
    leave: TransformState | None

class MultipleTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["multiple"]
    scenes: Sequence[Shape | bool]
    parts: Sequence[Transition]

class ComposedTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["composed"]
    parts: tuple[Transition, Transition | None, Transition | None]

class MaskedTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["masked"]
    image: Shape
    reverse: bool

class SwingTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["swing"]
    image: Shape
    vertical: bool

class LayersTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["layers"]
    layers: Mapping[str, Transition]

class AtlTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["atl"]
    image: Shape

class BlockStep(TypedDict):
    kind: Literal["block"]
    steps: Sequence[Step]

class ChoiceStep(TypedDict):
    kind: Literal["choice", "contains", "on", "parallel"]
    branches: Sequence[StepBranch]

class StepBranch(TypedDict):
    steps: Sequence[Step]
    chance: float
    events: Sequence[str]

class RepeatStep(TypedDict):
    kind: Literal["repeat", "time"]
    value: float | None

class EventStep(TypedDict):
    kind: Literal["event"]
    value: str

class VboxShape(Sizing, BoxFields):
    kind: Literal["vbox"]

class ViewportShape(Sizing):
    kind: Literal["viewport"]
    key: str
    child: Shape
    scrolls: tuple[str, str]
    initial: tuple[float, float]
    initialIsShare: tuple[bool, bool]
    child_size: NotRequired[tuple[float | None, float | None]]
    mousewheel: NotRequired[str | bool]
    draggable: NotRequired[bool]
    arrowkeys: NotRequired[bool]
    pagekeys: NotRequired[bool]
    edgescroll: tuple[float, float] | None

class WindowShape(Sizing):
    kind: Literal["window"]
    child: NotRequired[Shape | None]
    background: NotRequired[Shape | None]
    foreground: NotRequired[Shape | None]
    margin: Sides
    padding: Sides
    size_group: NotRequired[str]
    shields: NotRequired[bool]

class Channel(TypedDict):
    serial: float
    event: float
    queue: Sequence[Track]
    loop: Sequence[Track]
    fadein: float
    fadeout: float
    volume: float
    paused: bool
    pan: NotRequired[float]
    overlaps: NotRequired[bool]
    finished: NotRequired[float]
    yields: NotRequired[ChannelYields]

Track = TypedDict("Track", {
    "path": str | None,
    "from": NotRequired[float],
    "to": NotRequired[float],
    "loop": NotRequired[float],
    "silence": NotRequired[float],
    "volume": NotRequired[float],
})

class ChannelYields(TypedDict):
    to: Sequence[str]
    volume: float
    seconds: float

class Frame(TypedDict):
    width: float
    height: float
    scene: Shape
    transition: NotRequired[DissolveFrameTransition | FadeFrameTransition | PixellateFrameTransition | ImageDissolveFrameTransition | CropFrameTransition | PushFrameTransition | MoveFrameTransition | MultipleFrameTransition | ComposedFrameTransition | MaskedFrameTransition | SwingFrameTransition | LayersFrameTransition | AtlFrameTransition]
    followsLoad: NotRequired[bool]
    channels: Mapping[str, Channel]
    events: float
    keymap: Mapping[str, Sequence[str]]
    readsPointer: NotRequired[bool]
    readsTrackTimes: NotRequired[bool]
    inMenu: bool
    cursors: NotRequired[Cursors]
    isPixelArt: NotRequired[bool]
    canRollBack: bool
    autoSeconds: float | None
    typed: NotRequired[float]
    ticks: NotRequired[bool]

class DissolveFrameTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["dissolve", "pause"]
    old: Shape

class FadeFrameTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["fade"]
    times: tuple[float, float, float]
    image: Shape
    old: Shape

class PixellateFrameTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["pixellate"]
    steps: float
    old: Shape

class ImageDissolveFrameTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["imageDissolve"]
    image: NotRequired[Shape]
    pattern: NotRequired[str]
    ramp: float
    reverse: NotRequired[bool]
    old: Shape

class CropFrameTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["crop"]
    ends: tuple[Sequence[float], Sequence[float]]
    newOnTop: bool
    old: Shape

class PushFrameTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["push"]
    direction: tuple[float, float]
    old: Shape

class MoveFrameTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["move"]
    enter: TransformState | None
    leave: TransformState | None
    old: Shape

class MultipleFrameTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["multiple"]
    scenes: Sequence[Shape | bool]
    parts: Sequence[Transition]
    old: Shape

class ComposedFrameTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["composed"]
    parts: tuple[Transition, Transition | None, Transition | None]
    old: Shape

class MaskedFrameTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["masked"]
    image: Shape
    reverse: bool
    old: Shape

class SwingFrameTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["swing"]
    image: Shape
    vertical: bool
    old: Shape

class LayersFrameTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["layers"]
    layers: Mapping[str, Transition]
    old: Shape

class AtlFrameTransition(TypedDict):
    seconds: float
    warper: NotRequired[Warper]
    kind: Literal["atl"]
    image: Shape
    old: Shape

class Cursors(TypedDict):
    plain: Cursor | None
    button: Cursor | None
    pressed: Cursor | None
    isHidden: bool

class Cursor(TypedDict):
    path: str
    x: float
    y: float

class PlainSpeakers(TypedDict):
    images: Sequence[str]
    names: Mapping[str, str | None]
    kept: float

type PlainLine = tuple[str, str]

class Services(TypedDict):
    make_stores: Callable[[Sequence[str], Sequence[str]], None]
    init_priority: Callable[[CustomLine], float]
    finish_loading: Callable[[bool], None]
    new_game: Callable[[int, str | None, bool, Mapping[str, str]], None]
    play_again: Callable[[], None]
    seed_draws: Callable[[int], None]
    save: Callable[[], float]
    restore: Callable[[int], None]
    forget: Callable[[Sequence[int]], None]
    fingerprint: Callable[[bool, bool, bool], str]
    used_random: Callable[[], bool]
    lasting_data: Callable[[], Mapping[str, str]]
    set_lasting_data: Callable[[Mapping[str, str]], None]
    lasting_reads: Callable[[], LastingReads]
    controls: Callable[[], Controls]
    choice_values: Callable[[], Sequence[str | None]]
    shortfall: Callable[[str, bool], float]
    fault_in_fact: Callable[[str], str | None]
    has_new_value: Callable[[bool], bool]
    snapshot_size: Callable[[int], float]
    title_screens: Callable[[], str | None]
    widgets_made: Callable[[], float]
    answer_in_place: Callable[[Answer], StoryEvent | None]
    tick: Callable[[Tick, bool], TickReply]
    take_played: Callable[[], Played | None]
    has_load_hooks: Callable[[], bool]
    frame: Callable[[], Frame]
    event_count: Callable[[], float]
    button_names: Callable[[], Sequence[str]]
    player_preferences: Callable[[], Mapping[str, Any]]
    story_variables: Callable[[], Sequence[tuple[str, str]]]
    literal_variables: Callable[[], Mapping[str, str]]
    plain_speakers: Callable[[Sequence[str]], PlainSpeakers | None]
    pass_lines: Callable[[int, Sequence[PlainLine]], None]

class EngineName(TypedDict):
    kind: str
    isDocumented: bool
    preview: Literal["no effect", "not supported"] | None
    value: str | None
    isDrawn: bool

class SlotSummary(TypedDict):
    time: float
    name: str
    extra: NotRequired[str]

class Queries(Protocol):
    @overload
    def __call__(self, _: Literal["engine_name"], name: str, /) -> EngineName | None: ...
    @overload
    def __call__(self, _: Literal["store_names"], /) -> Sequence[tuple[str, EngineName]]: ...
    @overload
    def __call__(self, _: Literal["private_prefix"], file: str, /) -> str: ...
    @overload
    def __call__(self, _: Literal["measure"], what: tuple[Shape, Size], /) -> tuple[float, float, bool]: ...
    @overload
    def __call__(self, _: Literal["bounds"], what: tuple[Shape, Size], /) -> tuple[Box, bool]: ...
    @overload
    def __call__(self, _: Literal["has_label"], name: str, /) -> bool: ...
    @overload
    def __call__(self, _: Literal["labels"], /) -> Sequence[str]: ...
    @overload
    def __call__(self, _: Literal["languages"], /) -> Sequence[str]: ...
    @overload
    def __call__(self, _: Literal["files"], /) -> Sequence[str]: ...
    @overload
    def __call__(self, _: Literal["image_size"], path: str, /) -> tuple[float, float] | None: ...
    @overload
    def __call__(self, _: Literal["slots"], /) -> Mapping[str, SlotSummary]: ...
    @overload
    def __call__(self, _: Literal["line_id"], /) -> str | None: ...
    @overload
    def __call__(self, _: Literal["here"], /) -> str | None: ...
    @overload
    def __call__(self, _: Literal["next"], /) -> str | None: ...
    @overload
    def __call__(self, _: Literal["upcoming"], /) -> Sequence[tuple[str, str | None]]: ...
    @overload
    def __call__(self, _: Literal["file_and_line"], /) -> tuple[str, int]: ...

class Failure(Notice):
    certain: bool

class Notice(TypedDict):
    message: str
    spot: SourceLocation | None

class Notifications(Protocol):
    @overload
    def __call__(self, _: Literal["language"], language: str | None, /) -> None: ...
    @overload
    def __call__(self, _: Literal["notice"], message: str, spot: SourceLocation | None, /) -> None: ...
    @overload
    def __call__(self, _: Literal["failure"], failure: Failure, /) -> None: ...
    @overload
    def __call__(self, _: Literal["controls_changed"], /) -> None: ...
    @overload
    def __call__(self, _: Literal["rollback"], events: float | None, /) -> None: ...
    @overload
    def __call__(self, _: Literal["roll_forward"], /) -> None: ...
    @overload
    def __call__(self, _: Literal["skip"], /) -> None: ...
    @overload
    def __call__(self, _: Literal["hide_interface"], /) -> None: ...
    @overload
    def __call__(self, _: Literal["full_screen"], is_on: bool, /) -> None: ...
    @overload
    def __call__(self, _: Literal["scroll"], viewport: str, direction: str, /) -> None: ...
    @overload
    def __call__(self, _: Literal["queue_event"], name: str, /) -> None: ...
    @overload
    def __call__(self, _: Literal["open_url"], url: str, /) -> None: ...
    @overload
    def __call__(self, _: Literal["copy_text"], text: str, /) -> None: ...
    @overload
    def __call__(self, _: Literal["screenshot"], /) -> None: ...
    @overload
    def __call__(self, _: Literal["save"], slot: str, name: str, extra: str, /) -> None: ...
    @overload
    def __call__(self, _: Literal["load"], slot: str, /) -> None: ...
    @overload
    def __call__(self, _: Literal["delete_save"], slot: str, /) -> None: ...
    @overload
    def __call__(self, _: Literal["copy_save"], slot: str, to: str, /) -> None: ...

type Transfer = GoTransfer | LineTransfer | EndTransfer | ErrorTransfer

class GoTransfer(TypedDict):
    go: str

class LineTransfer(TypedDict):
    line: int

class EndTransfer(TypedDict):
    end: Literal["quit", "return"]

class ErrorTransfer(TypedDict):
    error: Failure
