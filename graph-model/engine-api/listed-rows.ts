// Written by tests/tools/list-engine-api. Do not edit.

/** The release whose manual and source were read last. */
export const CURRENT_RELEASE = "8.6";

/** `read-rows.ts` describes the columns. */
export const LISTED_ROWS = `
ADVCharacter|class|||(name=..., kind=None, **properties)
ADVSpeaker|class|||(name=..., kind=None, **properties)
Action|action|screen_python
Action.__call__|method|screen_python||()|?
Action.get_selected|method|screen_python||()|?
Action.get_sensitive|method|screen_python||()|?
Action.get_tooltip|method|screen_python||()|?
Action.periodic|method|screen_python||(st)|?
Action.unhovered|method|screen_python||()|?
AddToSet|action|screen_actions|6.99-|(set, value)
Alpha|function|||(start=..., end=..., time=..., child=None, repeat=False, bounce=False, anim_timebase=False, time_warp=None, **properties)
AlphaBlend|function|displayables||(control, old, new, alpha=False)
AlphaDissolve|function|transitions||(control, delay=0.0, *, reverse=False, mipmap=None)|(control=, delay=, old_widget=, new_widget=, alpha=, reverse=, **kwargs)
AlphaMask|class|displayables|6.99-|(child, mask, invert=False, **properties)
AnimatedValue|class|screen_actions||(value=0.0, range=1.0, delay=1.0, old_value=None)
Animation|function|||(*args, **kwargs)
Any|variable||8.4-
ArithmeticError|built-in
AssertionError|built-in
At|function|transforms||(d, *args)
Attribute|class|statement_equivalents|7.0-|(group, attribute, image=None, default=False, *, prefix=None, variant=None, **kwargs)|(group, attribute, image=, default=, group_args=, **kwargs)
AttributeError|built-in
AudioData|class|audio|7.3-|(data, filename)|?
AudioPositionValue|class|screen_actions|6.99-|(channel='music', update_interval=0.1, adjustable=False)
Bar|class|||(range=None, value=None, width=None, height=None, changed=None, adjustment=None, step=None, page=None, bar=None, style=None, vertical=False, replaces=None, hovered=None, unhovered=None, released=None, action=None, **properties)
BarValue|class|screen_python
BarValue.get_adjustment|method|screen_python||()|?
BarValue.get_style|method|screen_python||()|?
BarValue.get_tooltip|method|screen_python||()|?
BarValue.periodic|method|screen_python||(st)|?
BarValue.replaces|method|screen_python||(other)|?
BaseException|built-in
BaseExceptionGroup|built-in
BlockingIOError|built-in
Borders|class|displayables|6.99-|(left, top, right, bottom, pad_left=0, pad_top=0, pad_right=0, pad_bottom=0)
BrightnessMatrix|class|matrixcolor|7.4-|(value=1.0)
BrokenPipeError|built-in
BufferError|built-in
Button|class|||(child=None, style='button', clicked=None, hovered=None, unhovered=None, action=None, role=None, time_policy=None, keymap={}, alternate=None, selected=None, sensitive=None, keysym=None, alternate_keysym=None, **properties)
BytesWarning|built-in
Call|action|screen_actions|6.99-|(label, *args, **kwargs)
CallInNewContext|action|screen_actions|8.6-|(label, *args, **kwargs)
Callable|variable||8.4-
CallableValue|class||8.5-|(_callable, range=1.0, delay=0.0)
Camera|class|3dstage|8.1-|(layer='master')
CaptureFocus|action|screen_actions|8.0-|(name='default')
ChangeResourcePathTranslation|action|translation|8.6-|(path, translation)
Character|function|dialogue||(name=..., kind=..., **args)
ChildProcessError|built-in
ClearFocus|action|screen_actions|8.0-|(name='default')
Color|class|color_class|6.99-|(color=None, hls=None, hsv=None, rgb=None, alpha=1.0)
Color.interpolate|method|color_class|6.99-|(other, fraction)
Color.interpolate_hls|method|color_class|6.99-|(other, fraction)
Color.interpolate_hsv|method|color_class|6.99-|(other, fraction)
Color.multiply_hls_saturation|method|color_class|6.99-|(saturation)
Color.multiply_hsv_saturation|method|color_class|6.99-|(saturation)
Color.multiply_value|method|color_class|6.99-|(value)
Color.normalize|method|color_class|6.99-|()
Color.opacity|method|color_class|6.99-|(opacity)
Color.replace_hls_saturation|method|color_class|6.99-|(saturation)
Color.replace_hsv_saturation|method|color_class|6.99-|(saturation)
Color.replace_hue|method|color_class|6.99-|(hue)
Color.replace_lightness|method|color_class|6.99-|(lightness)
Color.replace_opacity|method|color_class|6.99-|(opacity)
Color.replace_value|method|color_class|6.99-|(value)
Color.rotate_hue|method|color_class|6.99-|(rotation)
Color.shade|method|color_class|6.99-|(fraction)
Color.tint|method|color_class|6.99-|(fraction)
ColorMatrix|class||7.4-|(value=1.0)
ColorizeMatrix|class|matrixcolor|7.4-|(black_color, white_color)
ComposeTransition|function|transitions||(trans, before, after)|(trans=, before=, after=, new_widget=, old_widget=)
Composite|function|displayables|7.0-|(size, *args, **properties)
Condition|class|statement_equivalents|7.0-|(condition, image, **kwargs)
ConditionGroup|class|statement_equivalents|7.0-|(conditions)
ConditionSwitch|function|displayables||(*args, predict_all=None, **properties)|(*args, **kwargs)
Confirm|action|screen_actions|6.99-|(prompt, yes, no=None, confirm_selected=False, screen=None, **kwargs)
ConnectionAbortedError|built-in
ConnectionError|built-in
ConnectionRefusedError|built-in
ConnectionResetError|built-in
Continue|action|screen_actions|8.2-|(regexp=..., confirm=True)
ContrastMatrix|class|matrixcolor|7.4-|(value=1.0)
CopyToClipboard|action|screen_actions|8.2-|(s)
Crop|function|displayables|7.0-|(rect, child, **properties)
CropMove|function|transitions||(time, mode='slideright', startcrop=(0.0, 0.0, 0.0, 1.0), startpos=(0.0, 0.0), endcrop=(0.0, 0.0, 1.0, 1.0), endpos=(0.0, 0.0), topnew=True)|(time=, mode=, startcrop=, startpos=, endcrop=, endpos=, topnew=, old_widget=, new_widget=, **kwargs)
CurrentScreenName|function|screen_actions|8.1-|()
CycleDict|action|screen_actions|8.2-|(dict, key, values, *, reverse=False, loop=True)
CycleField|action|screen_actions|8.2-|(object, field, values, *, reverse=False, loop=True)
CycleLocalVariable|action|screen_actions|8.2-|(name, values, *, reverse=False, loop=True)
CycleScreenVariable|action|screen_actions|8.2-|(name, values, *, reverse=False, loop=True)
CycleVariable|action|screen_actions|8.2-|(name, values, *, reverse=False, loop=True)
DeprecationWarning|built-in
DictEquality|class|||(*args, **kwargs)
DictInputValue|class|screen_actions|6.99-|(dict, key, *args, **kwargs)|(dict, key, default=, returnable=);(dict, key, *args, **kwargs)
DictValue|class|screen_actions||(dict, key, *args, **kwargs)|(dict, key, range, max_is_zero=, style=, offset=, step=, action=, force_step=);(dict, key, *args, **kwargs)
DisableAllInputValues|action|screen_actions|6.99-
Dissolve|function|transitions||(time, *, time_warp=None, mipmap=None)|(time=, old_widget=, new_widget=, alpha=, time_warp=, **kwargs)
DownloadSync|action|screen_actions|8.1-
Drag|class|drag_drop||(d=None, drag_name=None, draggable=True, droppable=True, drag_raise=True, dragging=None, dragged=None, dropped=None, drag_handle=(0.0, 0.0, 1.0, 1.0), drag_joined=..., clicked=None, hovered=None, unhovered=None, mouse_drop=False, **properties)|(d=, drag_name=, draggable=, droppable=, drag_raise=, dragged=, dropped=, drag_handle=, drag_joined=, clicked=, hovered=, unhovered=, replaces=, drag_offscreen=, style=, **kwargs);(d=, drag_name=, draggable=, droppable=, drag_raise=, dragged=, dropped=, drag_handle=, drag_joined=, clicked=, hovered=, unhovered=, replaces=, drag_offscreen=, mouse_drop=, style=, **kwargs);(d=, drag_name=, draggable=, droppable=, drag_raise=, dragged=, dropped=, drop_allowable=, drag_handle=, drag_joined=, clicked=, hovered=, unhovered=, replaces=, drag_offscreen=, mouse_drop=, activated=, alternate=, style=, dragging=, **kwargs)
Drag.bottom|method|drag_drop|6.99-|()
Drag.set_child|method|drag_drop||(d)
Drag.snap|method|drag_drop||(x, y, delay=0, warper=None)
Drag.top|method|drag_drop||()
DragGroup|class|drag_drop||(*children, **properties)
DragGroup.add|method|drag_drop||(child)
DragGroup.get_child_by_name|method|drag_drop||(name)
DragGroup.remove|method|drag_drop||(child)
DynamicCharacter|function|||(name_expr, **properties)
DynamicDisplayable|class|displayables||(function, *args, **kwargs)
DynamicImage|class|displayables|6.99-|(name)|(name, scope=, **kwargs)
EOFError|built-in
EditFile|action|screen_actions|8.2-|(filename=None, line=1)
Ellipsis|built-in
EncodingWarning|built-in
EndReplay|action|rooms||(confirm=True)
EnvironmentError|built-in
Exception|built-in
ExceptionGroup|built-in
ExecJS|action|screen_actions|8.1-|(code)
FactorZoom|function|||(start=..., end=..., time=..., child=..., **properties)
Fade|function|transitions||(out_time, hold_time, in_time, *, color='#000')|(out_time=, hold_time=, in_time=, old_widget=, new_widget=, color=, widget=, alpha=)
FetchProgressValue|class|screen_actions|8.6-|(update_interval=0.1)
FieldEquality|class|||(*args, **kwargs)
FieldInputValue|class|screen_actions|6.99-|(object, field, *args, **kwargs)|(object, field, default=, returnable=);(object, field, *args, **kwargs)
FieldValue|class|screen_actions||(object, field, *args, **kwargs)|(object, field, range, max_is_zero=, style=, offset=, step=, action=, force_step=, kind=);(object, field, *args, **kwargs)
FileAction|function|screen_actions||(name, page=None, **kwargs)
FileCurrentPage|function|screen_actions||()
FileCurrentScreenshot|class|screen_actions||(empty=None, **properties)
FileDelete|action|screen_actions||(name, confirm=True, page=None, slot=False)
FileExistsError|built-in
FileJson|function|screen_actions||(name, key=None, empty=None, missing=None, page=None, slot=False)
FileLoad|action|screen_actions||(name, confirm=True, page=None, newest=True, cycle=False, slot=False)
FileLoadable|function|screen_actions||(name, page=None, slot=False)
FileNewest|function|screen_actions||(name, page=None, slot=False)
FileNotFoundError|built-in
FilePage|action|screen_actions||(page)
FilePageName|function|screen_actions||(auto='a', quick='q')
FilePageNameInputValue|class|screen_actions|6.99-|(pattern=..., auto=..., quick=..., page=None, default=False)
FilePageNext|action|screen_actions||(max=None, wrap=False, auto=True, quick=True)
FilePagePrevious|action|screen_actions||(max=None, wrap=False, auto=True, quick=True)
FileSave|action|screen_actions||(name, confirm=True, newest=True, page=None, cycle=False, slot=False, action=None)
FileSaveName|function|screen_actions||(name, empty='', page=None, slot=False)
FileScreenshot|function|screen_actions||(name, empty=None, page=None, slot=False)
FileSlotName|function|screen_actions||(slot, slots_per_page, auto='a', quick='q', format='%s%d')
FileTakeScreenshot|action|screen_actions
FileTime|function|screen_actions||(name, format=..., empty='', page=None, slot=False)
FileUsedSlots|function|screen_actions||(page=None, highest_first=True)
Fixed|function|displayables||(*args, **properties)|?
Flatten|class|displayables||(child, drawable_resolution=True, **properties)
FloatingPointError|built-in
FontGroup|class|text||()
FontGroup.add|method|text||(font, start, end, target=None, target_increment=False)
FontGroup.remap|method|text|7.4-|(cha, target)
Frame|class|displayables||(image, left=0, top=0, right=None, bottom=None, *, tile=False, **properties)|(image, left=, top=, right=, bottom=, xborder=, yborder=, bilinear=, tile=, tile_ratio=, **kwargs)
Function|action|screen_actions||(callable, *args, _update_screens=True, **kwargs)|(callable, *args, **kwargs)
FutureWarning|built-in
GLTFModel|class|model|8.4-
Gallery|class|rooms||()
Gallery.Action|method|rooms||(name)
Gallery.Next|method|rooms||(unlocked=False)
Gallery.Previous|method|rooms||(unlocked=False)
Gallery.Return|method|rooms||()
Gallery.ToggleSlideshow|method|rooms||()
Gallery.allprior|method|rooms||()
Gallery.button|method|rooms||(name)
Gallery.condition|method|rooms||(expression)
Gallery.display|method||-7.4|(*displayables)
Gallery.get_fraction|method|rooms||(name, format=...)
Gallery.image|method|rooms||(*displayables, **properties)
Gallery.make_button|method|rooms||(name, unlocked, locked=None, hover_border=None, idle_border=None, style=None, **properties)
Gallery.transform|method|rooms||(*transforms)
Gallery.unlock|method|rooms||(*images)
Gallery.unlock_image|method|rooms||(*images, **properties)
GamepadCalibrate|function|screen_actions|6.99-|()
GamepadExists|function|screen_actions|6.99-|(developer=True)
GeneratorExit|built-in
GetCharacterVolume|function|screen_actions|7.3-|(voice_tag)
GetFocusRect|function|screen_actions|8.0-|(name='default')
GetMixer|function|screen_actions|8.1-|(mixer, db=False)
GetTooltip|function|screen_actions|6.99-|(screen=None, last=False)
Grid|function|displayables||(cols, rows, *args, **properties)|?
HBox|function|displayables||(*args, **properties)|?
HasSideImage|function|screen_actions|8.4-|()
Help|action|screen_actions||(help=None)
Hide|action|screen_actions||(screen=None, transition=None, _layer=None, immediately=False)
HideInterface|action|screen_actions
HistoryEntry|class|history
HueMatrix|class|matrixcolor|7.4-|(value=1.0)
IOError|built-in
IdentityMatrix|class|matrixcolor|7.4-|()|(value=)
If|function|screen_actions||(expression, true=None, false=None)
Image|function|displayables||(filename, *, optimize_bounds=True, oversample=1, dpi=96, mipmap=None, **properties)|(arg, loose=, **kwargs)
ImageButton|class||7.1-|(idle_image, hover_image=None, insensitive_image=None, activate_image=None, selected_idle_image=None, selected_hover_image=None, selected_insensitive_image=None, selected_activate_image=None, style='image_button', clicked=None, hovered=None, **properties)
ImageDissolve|function|transitions||(image, time, ramplen=8, *, reverse=False, time_warp=None, mipmap=None)|(image=, time=, ramplen=, ramptype=, ramp=, reverse=, alpha=, old_widget=, new_widget=, time_warp=, **kwargs)
ImageReference|class|||(name, **properties)
ImportError|built-in
ImportWarning|built-in
IncrementDict|action|screen_actions|8.2-|(dict, key, amount=1)
IncrementField|action|screen_actions|8.2-|(object, field, amount=1)
IncrementLocalVariable|action|screen_actions|8.2-|(name, amount=1)
IncrementScreenVariable|action|screen_actions|8.2-|(name, amount=1)
IncrementVariable|action|screen_actions|8.2-|(name, amount=1)
IndentationError|built-in
IndexError|built-in
Input|class|||(default='', length=None, style='input', allow=None, exclude=None, prefix='', suffix='', changed=None, button=None, replaces=None, editable=True, pixel_width=None, value=None, copypaste=False, caret_blink=None, multiline=False, action=None, arrowkeys=True, **properties)
InputValue|class|screen_python|6.99-
InputValue.Disable|method|screen_python||()|?
InputValue.Enable|method|screen_python||()|?
InputValue.Toggle|method|screen_python||()|?
InputValue.enter|method|screen_python||()|?
InputValue.get_text|method|screen_python||()|?
InputValue.set_text|method|screen_python||(s)|?
InterruptedError|built-in
InvertMatrix|class|matrixcolor|7.4-|(value=1.0)
InvertSelected|action|screen_actions||(action)
IsADirectoryError|built-in
JSONDB|class|python|8.1-|(filename, default=None)
Jump|action|screen_actions||(label)
KeyError|built-in
KeyboardInterrupt|built-in
Language|action|translation||(language)
Layer|class|displayables|8.1-|(layer, *, clipping=True, **properties)|(layer, **kwargs)
LayeredImage|class|statement_equivalents|7.0-|(attributes, at=[], name=None, image_format=None, format_function=..., attribute_function=None, offer_screen=None, **kwargs)
LayeredImage.add|method|statement_equivalents|8.1-|(a)
LayeredImageProxy|class|layeredimage|7.0-|(name, transform=None)
Literal|variable||8.4-
Live2D|class|live2d|7.4-|(filename, zoom=None, top=0.0, base=1.0, height=1.0, aliases=None, loop=False, fade=None, seamless=None, attribute_function=None, attribute_filter=None, update_function=None, default_fade=1.0, old_beziers=None, deduplication_key=None, **properties)|(filename, zoom=, top=, base=, height=, loop=, aliases=, fade=, motions=, expression=, nonexclusive=, used_nonexclusive=, seamless=, sustain=, attribute_function=, attribute_filter=, update_function=, default_fade=, old_beziers=, deduplication_key=, **kwargs)
LiveComposite|function|||(size, *args, **properties)
LiveCrop|function|||(rect, child, **properties)
LiveTile|class|||(child, style='tile', **properties)
LocalVariableInputValue|class|screen_actions|8.2-|(variable, *args, **kwargs)
LocalVariableValue|class|screen_actions|8.2-|(variable, *args, **kwargs)
LookupError|built-in
MainMenu|action|screen_actions||(confirm=True, save=True)
Matrix|class|matrix|7.4-|(l)
Matrix.identity|method|matrix|7.4-|()
Matrix.offset|method|matrix|7.4-|(x, y, z)
Matrix.perspective|method|matrix|7.4-|(w, h, n, p, f)
Matrix.rotate|method|matrix|7.4-|(x, y, z)
Matrix.scale|method|matrix|7.4-|(x, y, z)
MemoryError|built-in
MixerValue|class|screen_actions||(mixer, step=None, force_step=False)
Model|class|model|7.4-|(size=None, **properties)
Model.child|method|model|7.4-|(displayable, fit=False)
Model.grid_mesh|method|model|7.4-|(width, height)
Model.property|method|model|7.4-|(name, value)
Model.shader|method|model|7.4-|(shader)
Model.texture|method|model|7.4-|(displayable, focus=False, main=False, fit=False, texture_wrap=None)
Model.uniform|method|model|7.4-|(name, value)
ModuleNotFoundError|built-in
Motion|function|||(function=..., period=..., child=None, new_widget=None, old_widget=None, repeat=False, bounce=False, delay=None, anim_timebase=False, tag_start=None, time_warp=None, add_sizes=False, style='motion', **properties)
MouseDisplayable|class|mouse|7.4-|(cursor, x=0, y=0)
MouseDisplayable.add|method|mouse|8.0-|(name, cursor, x=0, y=0)
MouseMove|action|screen_actions||(x, y, duration=0)
Move|function|||(startpos=..., endpos=..., time=..., child=None, repeat=False, bounce=False, anim_timebase=False, style='motion', time_warp=None, **properties)
MoveFactory|function|||(pos1=..., pos2=..., delay=..., d=..., **kwargs)
MoveIn|function|||(pos=..., pos1=..., delay=..., d=..., **kwargs)
MoveOut|function|||(pos=..., pos1=..., delay=..., d=..., **kwargs)
MoveTransition|function|transitions||(delay, *, enter=None, leave=None, old=False, layers=['master'], time_warp=..., enter_time_warp=..., leave_time_warp=...)|(delay=, old_widget=, new_widget=, enter=, leave=, old=, layers=, time_warp=, enter_time_warp=, leave_time_warp=)
Movie|class|movie||(*, size=None, channel='movie', play=None, side_mask=False, start_image=None, image=None, play_callback=None, loop=True, group=None, keep_last_frame=False, oversample=None, mask=None, mask_channel=None, **properties)|(fps=, size=, channel=, play=, mask=, mask_channel=, image=, play_callback=, side_mask=, loop=, start_image=, group=, keep_last_frame=, oversample=, **kwargs)
MultiPersistent|function|persistent||(name, save_on_quit=False)
MultiPersistent.save|method|persistent||()|?
MultiRevertable|class|save_load_rollback|8.2-
MultipleTransition|function|transitions||(args)|(args=, old_widget=, new_widget=, **kwargs)
MusicRoom|class|rooms||(channel='music', fadeout=0.0, fadein=0.0, loop=True, single_track=False, shuffle=False, stop_action=None)
MusicRoom.Next|method|rooms||()
MusicRoom.Play|method|rooms||(filename=None)
MusicRoom.Previous|method|rooms||()
MusicRoom.RandomPlay|method|rooms||()
MusicRoom.SetLoop|method|rooms||(value)
MusicRoom.SetShuffle|method|rooms||(value)
MusicRoom.SetSingleTrack|method|rooms||(value)
MusicRoom.Stop|method|rooms||()
MusicRoom.ToggleLoop|method|rooms||()
MusicRoom.TogglePause|method|rooms|7.4-|()
MusicRoom.TogglePlay|method|rooms||()
MusicRoom.ToggleShuffle|method|rooms||()
MusicRoom.ToggleSingleTrack|method|rooms||()
MusicRoom.add|method|rooms||(filename, always_unlocked=False, action=None)
MusicRoom.is_unlocked|method|rooms||(filename)
NVLCharacter|class|nvl_mode||(who=..., kind=None, **properties)
NVLSpeaker|class|||(who=..., kind=None, **properties)
NameError|built-in
NoRollback|class|save_load_rollback
NotADirectoryError|built-in
NotImplemented|built-in
NotImplementedError|built-in
Notify|action|screen_actions||(message)
Null|class|displayables||(width=0, height=0, **properties)
NullAction|action|screen_actions
OSError|built-in
OffsetMatrix|class||7.4-|(*args)
OldMoveTransition|function|||(delay=..., old_widget=None, new_widget=None, factory=None, enter_factory=None, leave_factory=None, old=False, layers=['master'])
OpacityMatrix|class|matrixcolor|7.4-|(value=1.0)
OpenDirectory|action|screen_actions|8.0-|(directory)|(directory, absolute=)
OpenURL|action|screen_actions||(url)
OverflowError|built-in
PY2|variable||7.4-|=False
Pan|function|||(startpos=..., endpos=..., time=..., child=None, repeat=False, bounce=False, anim_timebase=False, style='motion', time_warp=None, **properties)
ParameterizedText|class|text||(style='default', **properties)
Particles|class|||(factory, animation=False, **properties)
Pause|function|transitions||(delay)|(delay=, old_widget=, new_widget=, **kwargs)
PauseAudio|action|screen_actions|6.99-|(channel, value=True)
PendingDeprecationWarning|built-in
PermissionError|built-in
Pixellate|function|transitions||(time, steps)|(time=, steps=, old_widget=, new_widget=, **kwargs)
Placeholder|class|displayables||(base=None, full=False, flip=None, text=None, **properties)
Play|action|screen_actions||(channel, file, selected=None, **kwargs)
PlayCharacterVoice|action|voice|6.99-|(voice_tag, sample, selected=False)
Position|function|||(child=..., style='image_placement', **properties)
Preference|function|screen_actions||(name, value=None, range=None)
ProcessLookupError|built-in
PushMove|function|transitions|6.99-|(time, mode='pushright')|(time=, mode=, old_widget=, new_widget=, **kwargs)
PythonFinalizationError|built-in
Queue|action|screen_actions||(channel, file, **kwargs)
QueueEvent|action|screen_actions|6.99-|(event, up=False)
QuickLoad|function|screen_actions||(confirm=True)
QuickSave|function|screen_actions||(message=..., newest=False)
Quit|action|screen_actions||(confirm=None)
RecursionError|built-in
ReferenceError|built-in
RemoveFromSet|action|screen_actions|6.99-|(set, value)
Replay|action|rooms||(label, scope={}, locked=None)
ResourceWarning|built-in
RestartStatement|action|screen_actions|6.99-
Return|action|screen_actions||(value=None)
Revolve|function|||(start=..., end=..., time=..., child=..., around=(0.5, 0.5), cor=(0.5, 0.5), pos=None, **properties)
RevolveInOut|function|||(start=..., end=..., pos=..., delay=..., d=..., **kwargs)
RollForward|action|screen_actions
Rollback|action|screen_actions||(*args, force='menu', **kwargs)
RollbackToIdentifier|action|screen_actions|6.99-|(identifier)
RotateMatrix|class||7.4-|(*args)
RotoZoom|function|||(rot_start=..., rot_end=..., rot_delay=..., zoom_start=..., zoom_end=..., zoom_delay=..., child=..., rot_repeat=False, zoom_repeat=False, rot_bounce=False, zoom_bounce=False, rot_anim_timebase=False, zoom_anim_timebase=False, rot_time_warp=None, zoom_time_warp=None, opaque=False, style='motion', **properties)
RoundRect|function|||(color, small=False)
RuntimeError|built-in
RuntimeWarning|built-in
SaturationMatrix|class|matrixcolor|7.4-|(value, desat=(0.2126, 0.7152, 0.0722))
ScaleMatrix|class||7.4-|(*args)
ScreenVariableInputValue|class|screen_actions|6.99-|(variable, *args, **kwargs)|(variable, default=, returnable=);(variable, *args, **kwargs)
ScreenVariableValue|class|screen_actions|6.99-|(variable, *args, **kwargs)|(variable, range, max_is_zero=, style=, offset=, step=, action=, force_step=);(variable, *args, **kwargs)
Screenshot|action|screen_actions
Scroll|action|screen_actions|7.0-|(id, direction, amount='step', delay=0.0)
SelectedIf|action|screen_actions||(action, /)|(expression)
Self|variable||8.4-
SensitiveIf|action|screen_actions||(action, /)|(expression)
SepiaMatrix|function|matrixcolor|7.4-|(tint='#ffeec2', desat=(0.2126, 0.7152, 0.0722))
Set|class|||(*args)
SetCharacterVolume|function|voice||(voice_tag, volume=None)
SetDict|action|screen_actions||(dict, key, value)
SetField|action|screen_actions||(object, field, value)|(object, field, value, kind=)
SetLocalVariable|action|screen_actions|7.1-|(name, value)
SetMixer|action|screen_actions||(mixer, volume)
SetMute|action|screen_actions|6.99-|(mixer, mute)
SetScreenVariable|action|screen_actions||(name, value)
SetVariable|action|screen_actions||(name, value)|(variable, value);(name, value)
SetVoiceMute|action|voice||(voice_tag, mute)
Show|action|screen_actions||(screen, transition=None, *args, **kwargs)
ShowMenu|action|screen_actions||(screen=..., *args, _transition=..., **kwargs)|(screen=, *args, **kwargs)
ShowTransient|function|screen_actions||(screen, transition=None, *args, **kwargs)
ShowingSwitch|function|displayables||(*args, predict_all=None, **properties)|(*args, **kwargs)
SideImage|function|screen_actions||()|(prefix_tag=)
SizeZoom|function|||(start=..., end=..., time=..., child=..., **properties)
Skip|action|screen_actions||(fast=False, confirm=False)
SlottedNoRollback|class|save_load_rollback|8.0-
SnowBlossom|function|sprites||(d, count=10, border=50, xspeed=(20, 50), yspeed=(100, 200), start=0, fast=False, horizontal=False, distribution='linear', animation=False)
Solid|class|displayables||(color, **properties)
Speaker|function|||(name=..., kind=..., **args)
SplineMatrix|class|matrixcolor|8.3-|(matrix, spline)
SplineMotion|function|||(points, time, child=None, anchors=(0.5, 0.5), repeat=False, bounce=False, anim_timebase=False, style='default', time_warp=None, **properties)
Sprite|class|sprites
Sprite.destroy|method|sprites||()
Sprite.set_child|method|sprites||(d)
SpriteManager|class|sprites||(update=None, event=None, predict=None, ignore_time=False, animation=True, **properties)
SpriteManager.create|method|sprites||(d)
SpriteManager.redraw|method|sprites||(delay=0)
StandardError|built-in
Start|action|screen_actions||(label='start')
StaticValue|class|screen_actions||(value=0.0, range=1.0)
Stop|action|screen_actions||(channel, **kwargs)
StopAsyncIteration|built-in
StopIteration|built-in
Style|class|style||(parent)|?
Style.clear|method|style||()|?
Style.set_parent|method|style||(parent)|?
Style.take|method|style||(other)|?
StylePreference|action|style||(preference, alternative)
SubTransition|function|||(rect=..., trans=..., old_widget=None, new_widget=None, **properties)
Swing|transform||7.4-
SyntaxError|built-in
SyntaxWarning|built-in
SystemError|built-in
SystemExit|built-in
TabError|built-in
Text|class|text||(text, slow=None, scope=None, substitute=None, slow_done=None, *, tokenized=False, **properties)|(text, slow=, scope=, substitute=, slow_done=, replaces=, mask=, tokenized=, safe=, **kwargs)
TextButton|function||7.1-|(text, style='button', text_style='button_text', clicked=None, **properties)
Tile|class|displayables|7.0-|(child, style='tile', **properties)
TimeoutError|built-in
TintMatrix|class|matrixcolor|7.4-|(color)
ToggleDict|action|screen_actions||(dict, key, true_value=None, false_value=None)
ToggleField|action|screen_actions||(object, field, true_value=None, false_value=None)|(object, field, true_value=, false_value=, kind=)
ToggleFocus|action|screen_actions|8.0-|(name='default')
ToggleLocalVariable|action|screen_actions|7.1-|(name, true_value=None, false_value=None)
ToggleMute|action|screen_actions|6.99-|(mixer)
ToggleScreen|action|screen_actions|6.99-|(screen, transition=None, *args, **kwargs)
ToggleScreenVariable|action|screen_actions||(name, true_value=None, false_value=None)
ToggleSetMembership|action|screen_actions|6.99-|(set, value)
ToggleVariable|action|screen_actions||(name, true_value=None, false_value=None)|(variable, true_value=, false_value=);(name, true_value=, false_value=)
ToggleVoiceMute|action|voice||(voice_tag, invert=False)
Tooltip|class|screen_actions||(default)
Tooltip.Action|method|screen_actions||(value)
Transform|class|transforms||(child=None, *, function=None, reset=False, **properties)|(child=, function=, style=, focus=, default=, _args=, alt=, **kwargs)
Transform.set_child|method|transforms||(child)|?
Transform.unique|method|transforms||()|?
Transform.update|method|transforms||()|?
TransformMatrix|class||7.4-|(*args)
TypeError|built-in
UnboundLocalError|built-in
UnicodeDecodeError|built-in
UnicodeEncodeError|built-in
UnicodeError|built-in
UnicodeTranslateError|built-in
UnicodeWarning|built-in
UploadSync|action|screen_actions|8.1-
UserWarning|built-in
VBox|function|displayables||(*args, **properties)|?
ValueError|built-in
VariableInputValue|class|screen_actions|6.99-|(variable, *args, **kwargs)|(variable, default=, returnable=);(variable, *args, **kwargs)
VariableValue|class|screen_actions||(variable, *args, **kwargs)|(variable, range, max_is_zero=, style=, offset=, step=, action=, force_step=);(variable, *args, **kwargs)
Viewport|class|||(child=None, child_size=(None, None), offsets=(None, None), xadjustment=None, yadjustment=None, set_adjustments=True, mousewheel=False, draggable=False, edgescroll=None, style='viewport', xinitial=None, yinitial=None, replaces=None, arrowkeys=False, pagekeys=False, **properties)
VoiceInfo|class||6.99-|(predict=False, tag=None)
VoiceReplay|action|voice||(*args, **kwargs)
Warning|built-in
Window|class|||(child=None, style='window', **properties)
WindowsError|built-in
With|action|screen_actions||(transition)
XScrollValue|class|screen_actions||(viewport)
YScrollValue|class|screen_actions||(viewport)
ZeroDivisionError|built-in
Zoom|function|||(size=..., start=..., end=..., time=..., child=..., **properties)
ZoomInOut|function|||(start=..., end=..., pos=..., delay=..., d=..., **kwargs)
_|function|translation||(s)
_ActionList|action||8.3-|(actions)
_BaseMatrix|class||7.4-|(value=1.0)
_CharacterVolumeValue|class||8.1-|(voice_tag)
_Config|class|||(*args, **kwargs)
_CopyFile|action|||(filename, template)|?
_DisplayReset|action||6.99-|(*args, **kwargs)
_EditFile|action|||(filename, line=...)|?
_Extend|class||8.1-|(*args, **kwargs)
_InputValueAction|action||6.99-|(input_value, action)
_JSONDBDict|class||8.1-|(*args, **kwargs)
_MultiplyMatrix|class||7.4-|(left, right)
_NVLEntry|class||6.99-
_SetRenderer|action|||(renderer)
_SplineInterpolator|class|||(points, anchors=(0.5, 0.5))
_TouchKeyboardBackspace|action||7.4-|(*args, **kwargs)
_TouchKeyboardReturn|action||7.4-|(*args, **kwargs)
_TouchKeyboardTextInput|action||7.4-|(char)
__|function|translation||(s)|(s, language=)
___|function|translation|8.4-|(s)
_after_scene_show_hide|variable||8.2-|=False
_apply_default_preferences|function||8.2-|()
_args|variable|||=None
_audio_eval|function||6.99-|(expr)
_autosave|variable|store_variables|7.4-|=True
_begin_rollback|variable||7.1-|=True
_button_menu|function|||()
_cache_pin_set|variable|||=set()
_clear_performance|function||6.99-|()
_compat_versions|function||8.0-|(version, *args)
_config|namespace
_confirm_quit|variable|store_variables|6.99-|=True
_console|namespace
_constant|variable|store_variables
_default_empty_window|function|||()
_default_keymap|variable||6.99-
_default_with_callback|function|||(trans, paired=None)
_defaults_set|variable
_define|variable
_developer|function|||()
_dict|class
_dismiss_pause|variable|store_variables|6.99-|=True
_ease_in_time_warp|function|||(x)|?
_ease_out_time_warp|function|||(x)|?
_ease_time_warp|function|||(x)|?
_enter_menu|function|||()
_error_hyperlink_function|function|||(target)|?
_error_hyperlink_styler|function|||(target)|?
_errorhandling|variable
_fast_skip|function|||()
_font_transform|function||8.4-|(font, base_font, charset)
_game_menu_screen|variable|store_variables||=None
_gamepad|namespace||6.99-
_get_field|function||8.1-|(obj, name, kind)
_get_voice_info|function|voice|6.99-|()
_gl_performance_test|function|||()
_greedy_rollback|variable|store_variables
_help|function|||(help=None)
_history|variable|store_variables|6.99-|=True
_history_list|variable|store_variables|6.99-|=[]
_ignore_action|variable|store_variables|6.99-|=None
_imagemap_auto_function|function|||(auto_param, variant)
_in_replay|variable|rooms||=None
_init_language|function|||()
_init_window|function||6.99-|()
_inspector_repr|function|||(d)|?
_intra_jumps|function|||(label=..., transition=...)
_intra_jumps_core|function|||(label, transition)
_invoke_game_menu|function|||()
_invoke_voice_callbacks|function||8.4-|(event)
_keymap_list|class||8.1-
_keymap_toggle_afm|function||6.99-|()
_keymap_toggle_skipping|function|||()
_kwargs|variable|||=None
_last_say_args|variable||6.99-|=()
_last_say_kwargs|variable||6.99-|={}
_last_say_what|variable|||=None
_last_say_who|variable|||=None
_last_voice_play|variable|||=None
_launch_editor|function|||()
_layout|variable
_layout_class|class|||(cls, doc, nargs=0, **extra_kwargs)|(cls, doc, nargs=, **kwargs)
_list|class|||(iterable=..., /)|?
_live2d_fade|variable|live2d|7.4-|=True
_locale_to_language_function|function||7.1-|(locale, region)
_math|namespace||7.4-
_memory_profile|function||6.99-|()
_menu|variable|store_variables|6.99-|=False
_month_name_long|variable||6.99-|=[...]
_month_name_short|variable||6.99-|=[...]
_movebottom|transform
_moveleft|transform
_moveright|transform
_movetop|transform
_narrator|variable
_notify_transform|transform
_nvl_adv_callback|function|||(mode, old_modes)
_nvl_language|variable||6.99-|=None
_object|class|||()|?
_overlay_screens|variable||6.99-|=None
_p|function|translation|6.99-|(s)
_predict_file_page|function||6.99-|(page)
_predict_screen|variable
_predict_screens|function|||()
_predict_set|variable|||=set()
_predict_statements|function|||(current)
_preferences|variable
_print|function||7.3-|(*args, sep=..., end=..., file=..., flush=...)|?
_profile_once|function|||()
_progress_screen|function||6.99-|()
_quit_slot|variable|store_variables|7.0-|=None
_reload_game|function|||()
_renpy_exports|namespace||8.4-
_renpysteam|namespace||8.0-
_restart|variable|||=None
_return|variable|||=None
_rollback|variable|store_variables||=True
_scan_audio_directory|function||7.3-|()
_scan_images_directory|function||7.0-|()
_scene_show_hide_transition|variable|store_variables|8.2-|=None
_scene_show_hide_transition_callback|function||8.2-|(statement)
_screenshot|function|||()
_screenshot_callback|function|||(fn)
_screenshot_core|function||8.3-|()
_screenshot_pattern|variable|store_variables|7.4-|=None
_set|class
_set_field|function||8.1-|(obj, name, value, kind)
_set_script_version|function|||(version)
_side_image|variable||6.99-
_side_image_attribute_reset|variable||8.1-8.1
_side_image_attributes|variable|||=None
_side_image_attributes_reset|variable||7.0-|=False
_side_image_old|variable||6.99-
_side_image_prefix_tag|variable|side_image|8.0-|=None
_side_image_raw|variable||6.99-
_side_image_tag|variable|side_image|8.0-|=None
_side_per_interact|function||6.99-|()
_skip_indicator|function|||()
_skipping|variable|store_variables|6.99-|=True
_strftime|function||6.99-|(format, t)
_sync|namespace||8.1-
_test|variable
_text_rect|variable||6.99-|=None
_theme|variable
_toggle_skipping|function|||()
_touch_keyboard|transform||7.4-
_try_eval|function|||(e, what)
_type|class
_version|variable|store_variables|7.1-
_voice|variable
_voice_history_callback|function||6.99-|(h)
_vol|function||8.2-|(n)
_warper|namespace||6.99-
_weekday_name_long|variable||6.99-|=[...]
_weekday_name_short|variable||6.99-|=[...]
_widget_by_id|variable|||=None
_widget_properties|variable|||={}
_window|variable|store_variables||=False
_window_auto|variable|store_variables||=False
_window_auto_callback|function|||(statement)
_window_during_transitions|variable|||=False
_window_hide|function|statement_equivalents||(trans=False, auto=False)
_window_next|variable||8.3-
_window_show|function|statement_equivalents||(trans=False, auto=False)
_window_subtitle|variable|store_variables||=''
_windows_hidden|variable|||=False
abs|built-in
absolute|class|style_properties||(value, /)|?
absolute_import|variable||7.4-
achievement|namespace||6.99-
achievement.Backend|class||6.99-|(*args, **kwargs)
achievement.PersistentBackend|class||6.99-|()
achievement.SteamBackend|class||6.99-|()
achievement.Sync|action|achievement|6.99-
achievement.WavedashBackend|class||8.6-|(*args, **kwargs)
achievement.backends|variable||6.99-|=[]
achievement.clear|function|achievement|6.99-|(name)
achievement.clear_all|function|achievement|6.99-|()
achievement.get_progress|function|achievement|7.4-|(name)
achievement.grant|function|achievement|6.99-|(name)
achievement.grant_progress|function||6.99-|(name, complete, total=None)
achievement.has|function|achievement|6.99-|(name)
achievement.has_steam|variable||7.4-|=False
achievement.merge|function||6.99-|(old, new, current)
achievement.merge_progress|function||6.99-|(old, new, current)
achievement.progress|function|achievement|6.99-|(name, complete)|(name, complete, total=)
achievement.register|function|achievement|6.99-|(name, **kwargs)
achievement.steam|namespace|achievement|6.99-
achievement.steam.NoRollback|variable||8.5-
achievement.steam.activate_overlay|function|achievement|8.0-|(dialog)
achievement.steam.activate_overlay_to_store|function|achievement|8.0-|(appid, flag=None)
achievement.steam.activate_overlay_to_web_page|function|achievement|8.0-|(url)
achievement.steam.add_timeline_event|function|achievement|8.3-|(icon, title, description, priority=0, start_offset=0.0, duration=0.0, possible_clip=None)
achievement.steam.callback_handlers|variable||8.0-
achievement.steam.callback_state|variable||8.5-
achievement.steam.cancel_ticket|function|achievement|8.0-|()
achievement.steam.clear_achievement|function|achievement|8.0-|(name)
achievement.steam.clear_timeline_state_description|function|achievement|8.3-|(time_delta)
achievement.steam.config|variable||8.3-
achievement.steam.dlc_installed|function|achievement|8.0-|(appid)
achievement.steam.dlc_progress|function|achievement|8.0-|(appid)
achievement.steam.end_game_phase|function||8.5-|()
achievement.steam.get_account_id|function|achievement|8.0-|()
achievement.steam.get_achievement|function|achievement|8.0-|(name)
achievement.steam.get_app_build_id|function|achievement|8.0-|()
achievement.steam.get_csteam_id|function|achievement|8.0-|()
achievement.steam.get_current_beta_name|function|achievement|8.0-|()
achievement.steam.get_current_game_language|function|achievement|8.0-|()
achievement.steam.get_float_stat|function|achievement|8.0-|(name)
achievement.steam.get_game_badge_level|function|achievement|8.0-|(series, foil)
achievement.steam.get_int_stat|function|achievement|8.0-|(name)
achievement.steam.get_persona_name|function|achievement|8.0-|()
achievement.steam.get_session_ticket|function|achievement|8.0-|(identity=None)
achievement.steam.get_steam_ui_language|function|achievement|8.0-|()
achievement.steam.get_subscribed_item_path|function|achievement|8.0-|(item_id)
achievement.steam.get_subscribed_items|function|achievement|8.0-|(include_disabled=False)
achievement.steam.grant_achievement|function|achievement|8.0-|(name)
achievement.steam.import_api|function||8.0-|()
achievement.steam.indicate_achievement_progress|function|achievement|8.0-|(name, cur_progress, max_progress)
achievement.steam.install_dlc|function|achievement|8.0-|(appid)
achievement.steam.is_overlay_enabled|function|achievement|8.0-|()
achievement.steam.is_subscribed_app|function|achievement|8.0-|(appid)
achievement.steam.keyboard_baseline|variable||8.0-|=0.5
achievement.steam.keyboard_dismissed|function||8.0-|(cb)
achievement.steam.keyboard_mode|variable||8.0-|='once'
achievement.steam.keyboard_periodic|function||8.0-|()
achievement.steam.keyboard_primed|variable||8.0-|=True
achievement.steam.keyboard_shift|variable||8.0-|=False
achievement.steam.keyboard_showing|variable||8.0-|=None
achievement.steam.keyboard_text_area|variable||8.1-|=(0.0, 0.5, 1.0, 0.5)
achievement.steam.last_needs_present_call|variable||8.1-|=0
achievement.steam.list_achievements|function|achievement|8.0-|()
achievement.steam.old_menu|variable||8.3-8.4|=None
achievement.steam.old_save_name|variable||8.3-8.4|=None
achievement.steam.overlay_needs_present|function|achievement|8.0-|()
achievement.steam.periodic|function||8.0-|()
achievement.steam.prime_keyboard|function||8.0-|()
achievement.steam.retrieve_stats|function|achievement|8.0-|()
achievement.steam.set_float_stat|function|achievement|8.0-|(name, value)
achievement.steam.set_int_stat|function|achievement|8.0-|(name, value)
achievement.steam.set_overlay_notification_position|function|achievement|8.0-|(position)
achievement.steam.set_timeline_game_mode|function||8.3-|(mode)
achievement.steam.set_timeline_state_description|function|achievement|8.3-|(description, time_delta=0.0)
achievement.steam.start_game_phase|function||8.5-|(identifier)
achievement.steam.store|variable||8.3-
achievement.steam.store_stats|function|achievement|8.0-|()
achievement.steam.ticket|variable||8.1-|=None
achievement.steam.uninstall_dlc|function|achievement|8.0-|(appid)
achievement.steam_init|function||8.0-|()
achievement.steam_maximum_framerate|variable||6.99-|=15
achievement.steam_position|variable|achievement|7.1-|=None
achievement.steam_preinit|function||7.4-|()
achievement.steamapi|variable||8.0-|=None
achievement.sync|function|achievement|6.99-|()
achievement.want_version|variable||6.99-7.4|=2
achievement.wavedash|variable||8.6-|=None
achievement.wavedash_init|function||8.6-|()
adv|variable|store_variables
adv_narrator|variable||8.0-
aiter|built-in
all|built-in
alt|function|self_voicing|7.3-|(what, interact=True, **kwargs)
anext|built-in
angle|variable||7.4-|=True
anim|namespace
anim.Animation|function|||(*args, **kwargs)
anim.Blink|class|||(image, on=0.5, off=0.5, rise=0.5, set=0.5, high=1.0, low=0.0, offset=0.0, anim_timebase=False, **properties)
anim.Edge|class|||(old, delay, new, trans=None, prob=1)
anim.Filmstrip|function|||(image, framesize, gridsize, delay, frames=None, loop=True, **properties)
anim.SMAnimation|class|||(initial, *args, **properties)
anim.State|class|||(name, image, *atlist, **properties)
anim.TransitionAnimation|class|||(*args, **properties)
any|built-in
apply|built-in
ascii|built-in
audio|namespace||6.99-
basestring|built-in
bchr|function||7.4-|(i)|?
bin|built-in
blinds|transition|transitions
bool|built-in
bord|function||7.4-|(s)|?
breakpoint|built-in
bubble|namespace||8.1-
bubble.BubbleCharacter|class||8.1-|(*args, **kwargs)
bubble.CycleBubbleProperty|action||8.1-|(image_tag, tlid)
bubble.GetCurrentDialogue|function||8.1-|()
bubble.SetWindowArea|action||8.1-|(image_tag, tlid)
bubble.ToggleClearRetain|action||8.2-|(tlid)
bubble.ToggleShown|action||8.1-
bubble.active|variable||8.1-|=False
bubble.area_property|variable|bubble|8.1-|='window_area'
bubble.character|variable||8.1-
bubble.character_callback|function||8.1-|(event, interact=True, **kwargs)
bubble.clear_retain_statements|variable|bubble|8.3-|=['call screen', 'menu', 'say', 'say-centered', 'say-nvl', 'scene']
bubble.cols|variable|bubble|8.1-|=24
bubble.current_dialogue|variable||8.1-|=[]
bubble.db|variable||8.1-|=None
bubble.db_filename|variable|bubble|8.1-|='bubble.json'
bubble.default_area|variable|bubble|8.1-|=(15, 1, 8, 5)
bubble.expand_area|variable|bubble|8.1-|={}
bubble.frame|variable||8.1-|=None
bubble.layer|variable|bubble|8.3-|='screens'
bubble.properties|variable|bubble|8.1-|={}
bubble.properties_callback|variable|bubble|8.2-|=None
bubble.properties_order|variable|bubble|8.1-|=[]
bubble.retain_layer|variable|bubble|8.2-|='screens'
bubble.rows|variable|bubble|8.1-|=24
bubble.scene_callback|function||8.1-|(layer)
bubble.shown|variable||8.1-
bubble.statement_callback|function||8.3-|(statement)
bubble.tag_properties|variable||8.1-|={}
bubble.thoughtframe|variable||8.1-|=None
buffer|built-in
build|namespace
build.allow_integrated_gpu|variable|build|6.99-|=True
build.android_permissions|variable|android|7.4-|=[]
build.archive|function|build||(name, file_list='all')
build.archives|variable|||=[]
build.base_patterns|variable|||=[]
build.change_icon_i686|variable|build|7.4-|=True
build.classify|function|build||(pattern, file_list)
build.classify_renpy|function|||(pattern, groups)
build.clear|function|build||()
build.destination|variable|build||='{directory_name}-dists'
build.directory_name|variable|build||=''
build.display_name|variable|||=''
build.documentation|function|build||(pattern)
build.documentation_patterns|variable|||=[]
build.dump|function|||()
build.early_base_patterns|variable
build.exclude_empty_directories|variable|build||=True
build.executable|function|build||(pattern)
build.executable_name|variable|build||=''
build.game_only_update|variable|build|8.2-|=False
build.google_play_key|variable|||=None
build.google_play_salt|variable|||=None
build.include_i686|variable|build|7.4-|=True
build.include_old_themes|variable|build|6.99-|=True
build.include_update|variable|build||=False
build.info|variable|build|8.2-
build.itch_channels|variable|build|8.1-|={...}
build.itch_project|variable|build|6.99-|=None
build.late_base_patterns|variable
build.mac_codesign_command|variable||6.99-|=[...]
build.mac_codesign_dmg_command|variable||6.99-|=['/usr/bin/codesign', '--timestamp', '-s', '{identity}', '-f', '{dmg}']
build.mac_create_dmg_command|variable||6.99-|=[...]
build.mac_identity|variable||6.99-|=None
build.mac_info_plist|variable|build|7.4-|={}
build.make_file_lists|function|||(s)
build.merge|variable||7.4-|=[]
build.name|variable|build|6.99-|=None
build.package|function|build||(name, format, file_lists, description=None, update=True, dlc=False, hidden=False, update_only=False)
build.packages|variable|||=[]
build.pattern_list|function|||(l)
build.remove|function|||(l, pattern)
build.renpy|variable|||=False
build.renpy_patterns|variable
build.renpy_sh|variable||8.0-|='renpy.sh'
build.script_version|variable||6.99-|=True
build.time|variable|build|8.2-
build.update_formats|variable|build|8.2-|=['rpu']
build.version|variable|build||=None
build.wavedash_id|variable|build|8.6-|=None
build.xbit_patterns|variable|||=['**.sh', 'lib/py*-linux-*/*', 'lib/py*-mac-*/*', '**.app/Contents/MacOS/*']
bytearray|built-in
bytes|built-in
callable|built-in
cast|variable||8.4-
center|transform|transforms
centered|variable
chr|built-in
classmethod|built-in
cmp|built-in
coerce|built-in
color|class|||(color=None, hls=None, hsv=None, rgb=None, alpha=1.0)|?
compile|built-in
complex|built-in
config|namespace
config.Any|variable||8.4-
config.Callable|variable||8.3-
config.List|variable||8.0-
config.Optional|variable||8.0-
config.adjust_attributes|variable|config|7.4-|={}
config.adjust_audio_amplitude|variable||8.4-|=1.0
config.adjust_minimums|variable||7.4-|=True
config.adjust_view_size|variable|config||=None
config.adv_nvl_transition|variable|config||=None
config.afm_bonus|variable|config||=25
config.afm_callback|function|config||()
config.afm_characters|variable|config||=250
config.afm_voice_delay|variable|config|6.99-|=0.5
config.after_default_callbacks|variable|config|8.1-|=[]
config.after_init_callbacks|variable|config|8.6-|=[]
config.after_load_callbacks|variable|config|6.99-|=[]
config.after_load_transition|variable|config||=None
config.after_replay_callback|variable|config|6.99-|=None
config.all_character_callbacks|variable|config||=[]
config.all_nodes_rollback|variable||6.99-|=False
config.all_preferences|variable|||={}
config.allow_duplicate_labels|variable||7.1-|=False
config.allow_screensaver|variable|config|7.4-|=True
config.allow_skipping|variable|config||=True
config.allow_sysfonts|variable||6.99-|=False
config.allow_underfull_grids|variable||7.4-|=True
config.allow_unfull_vpgrids|variable||8.0-|=False
config.alternate_unelide_path|variable||8.0-|=None
config.always_has_joystick|variable|||=False
config.always_shown_screens|variable|config|8.0-|=[]
config.always_unfocus|variable||7.4-|=True
config.archives|variable|config||=[]
config.args|variable
config.at_exit_callbacks|variable||8.0-|=[]
config.at_transform_compare_full_context|variable||8.1-|=False
config.atl_function_always_blocks|variable||8.0-|=False
config.atl_multiple_events|variable||6.99-|=True
config.atl_one_frame|variable||6.99-|=True
config.atl_pos_only|variable||8.2-|=False
config.atl_pos_only_as_pos_or_kw|variable||8.3-|=False
config.atl_start_on_show|variable||7.4-|=True
config.audio_directories|variable|config|8.6-|=['audio']
config.audio_directory|variable||7.3-|=None
config.audio_filename_callback|variable|config|7.4-|=None
config.audio_periodic_thread|variable||6.99-|=True
config.auto_channels|variable|config|6.99-|={'audio': ('sfx', '', '')}
config.auto_choice_delay|variable|config||=None
config.auto_clear_screenshot|variable||7.1-|=True
config.auto_load|variable|config||=None
config.auto_movie_channel|variable|config|6.99-|=True
config.auto_save_extra_info|function|||()
config.auto_voice|variable|config||=None
config.auto_voice_predict_callback|function||8.4-|(tag)
config.automatic_images|variable|||=None
config.automatic_images_minimum_components|variable|||=2
config.automatic_images_strip|variable|||=[]
config.automatic_oversampling|variable|config|8.4-|=4
config.automatic_polar_motion|variable||6.99-|=True
config.automatic_steam_timeline|variable|achievement|8.3-|=True
config.autoreload|variable|config||=True
config.autoreload_blacklist|variable|||=['.rpyc', '.rpymc', '.rpyb', '.pyc', '.pyo']
config.autoreload_functions|variable||7.4-|=[]
config.autosave_callback|variable|config|8.1-|=None
config.autosave_frequency|variable|config
config.autosave_on_choice|variable|config||=True
config.autosave_on_input|variable|config|7.4-|=True
config.autosave_on_quit|variable|config||=True
config.autosave_prefix_callback|variable|config|8.1-|=None
config.autosave_slots|variable|config||=10
config.basedir|variable|config||=''
config.before_load_callbacks|variable|config|8.5-|=[]
config.bottom_layers|variable|config|8.1-|=['bottom']
config.box_reverse_align|variable||8.3-|=False
config.box_skip|variable||8.0-|=True
config.broken_line_spacing|variable|||=False
config.build_styles_callbacks|variable||6.99-|=[]
config.button_properties|variable|||={}
config.button_text_properties|variable|||={}
config.cache_surfaces|variable|config|6.99-|=False
config.call_screen_roll_forward|variable|config|8.0-|=False
config.cds_label_callbacks|variable||8.4-|=True
config.change_language_callbacks|variable|||=[]
config.character_callback|variable|config||=None
config.character_callback_compat|variable||8.3-|=None
config.character_id_prefixes|variable|config|6.99-|=[]
config.check_conflicting_properties|variable||8.1-|=False
config.check_properties|variable|||=True
config.check_translate_none|variable||8.1-|=True
config.choice_empty_window|variable|config|8.0-|=None
config.choice_layer|variable|config||='screens'
config.choice_screen_chosen|variable|||=True
config.clear_history_on_language_change|variable|config|8.4-|=True
config.clear_layers|variable|config||=[]
config.clear_lines|variable||6.99-|=True
config.clear_log|variable|config|8.3-|=False
config.commondir|variable|||=None
config.compat_viewport_minimum|variable||7.4-|=False
config.conditionswitch_predict_all|variable|config|7.0-|=False
config.confirm_screen|variable||6.99-|=True
config.console|variable|config||=False
config.console_callback|variable|||=None
config.console_commands|variable|||={}
config.console_history_lines|variable||6.99-|=1000
config.console_history_size|variable|||=100
config.containers_pass_transform_events|variable||8.2-|={'hover', 'idle', 'insensitive', 'selected_hover', 'selected_idle'}
config.context_callback|variable||7.1-|=None
config.context_callbacks|variable|config|8.5-|=[]
config.context_clear_layers|variable|config||=['screens', 'top', 'bottom']
config.context_copy_remove_screens|variable|config|7.3-|=['notify']
config.context_fadein_music|variable|config|7.4-|=0
config.context_fadeout_music|variable|config|7.4-|=0
config.controller_blocklist|variable|config|7.4-|=['030000007e0500000920', '030000006d0400000000']
config.controller_first_repeat|variable||7.4-|=0.25
config.controller_repeat|variable||7.4-|=0.05
config.controller_repeat_states|variable||7.4-|={'pos', 'neg', 'press'}
config.crop_relative_default|variable||8.0-|=True
config.custom_text_tags|variable|custom_text_tags|6.99-|={}
config.de_minimus_dpi_scale|variable||6.99-|=1.0
config.debug|variable|||=False
config.debug_equality|variable||7.1-|=False
config.debug_image_cache|variable|config
config.debug_prediction|variable|config|7.4-|=False
config.debug_sound|variable|config
config.debug_text_alignment|variable||7.4-|=False
config.debug_text_overflow|variable|config||=False
config.default_afm_enable|variable|||=False
config.default_afm_time|variable|||=None
config.default_attribute_callbacks|variable|config|8.0-|={}
config.default_developer|variable||6.99-|=False
config.default_emphasize_audio|variable|||=None
config.default_fullscreen|variable|||=None
config.default_keymap|variable||6.99-
config.default_language|variable|config||=None
config.default_mouse_move|variable|||=None
config.default_music_volume|variable||6.99-|=1.0
config.default_sfx_volume|variable||6.99-|=1.0
config.default_shader|variable||7.3-|='renpy.geometry'
config.default_show_empty_window|variable|||=None
config.default_sound_loop|variable||6.99-|=None
config.default_tag_layer|variable|config|6.99-|='master'
config.default_text_cps|variable|||=None
config.default_textshader|variable||8.3-|=None
config.default_transform|transform|config
config.default_voice_sustain|variable|||=None
config.default_voice_volume|variable||6.99-|=1.0
config.default_wait_for_voice|variable|||=None
config.defer_styles|variable|config|6.99-|=False
config.defer_tl_scripts|variable|config|8.2-|=False
config.depth_size|variable||7.3-|=24
config.descriptive_text_character|variable|self_voicing|7.3-|=None
config.detached_layers|variable|config|8.1-|=[]
config.developer|variable|config||=False
config.disable_file_pager|variable|||=False
config.disable_fullscreen_opt|variable|||=False
config.disable_input|variable|config|7.3-|=False
config.disable_thumbnails|variable|||=False
config.dismiss_blocking_transitions|variable||7.4-|=True
config.dispatch_gesture|variable|gesture|6.99-|=None
config.display_start_callbacks|variable|config|8.1-|=[]
config.displayable_prefix|variable|config|7.0-|={}
config.dissolve_force_alpha|variable||7.0-|=True
config.dissolve_shrinks|variable||8.3-|=False
config.drag_group_add_top|variable||8.2-|=True
config.draw_virtual_text_box|variable||6.99-
config.drawable_resolution_text|variable||6.99-
config.dynamic_images|variable||6.99-|=True
config.early_developer|variable||8.1-|=False
config.early_script_version|variable||7.4-
config.early_start_store|variable||7.3-|=False
config.editor|variable|||=None
config.editor_file_separator|variable|||=None
config.editor_transient|variable|||=None
config.emphasize_audio_channels|variable|config||=['voice']
config.emphasize_audio_time|variable|config||=0.5
config.emphasize_audio_volume|variable|config
config.empty_window|function|config||()
config.emscripten_preload_timeout|variable||8.4-|=5.0
config.enable_fast_dissolve|variable|||=True
config.enable_language_autodetect|variable|config|7.1-|=False
config.enable_rollback_side|variable||6.99-|=True
config.enable_steam|variable||7.4-|=True
config.end_game_transition|variable|config||=None
config.end_splash_transition|variable|config||=None
config.enforce_window_max_size|variable||6.99-|=True
config.enter_replay_transition|variable|config||=None
config.enter_sound|variable|config||=None
config.enter_transition|variable|config||=None
config.enter_yesno_transition|variable|config||=None
config.equal_mono|variable||7.3-|=True
config.error_suggestion_handlers|variable||8.4-|={}
config.ex_rollback_classes|variable|config|8.1-|=[]
config.exception_handler|variable|config|7.3-|=None
config.exit_replay_transition|variable|config||=None
config.exit_sound|variable|config||=None
config.exit_transition|variable|config||=None
config.exit_yesno_transition|variable|config||=None
config.expand_texture_bounds|variable||7.4-|=8
config.expensive_predict_callbacks|variable||7.4-|=[]
config.extend_interjection|variable|||='{fast}'
config.extend_like_characters|variable||8.5-|={'extend'}
config.extra_savedirs|variable||8.1-|=[]
config.fade_music|variable|||=None
config.fadeout_audio|variable|config|8.1-|=0.016
config.failed_save_dump|variable|config|8.6-|=True
config.fast_empty_window|variable||6.99-|=True
config.fast_redraw_frames|variable||6.99-|=12
config.fast_skipping|variable|config||=False
config.fast_skipping_callbacks|variable||6.99-|=[]
config.fast_unhandled_event|variable||6.99-|=True
config.fbo_size|variable||7.4-|=(4096, 4096)
config.file_entry_format|variable|||='%(time)s\\n%(save_name)s'
config.file_open_callback|variable|config||=None
config.file_page_cols|variable|||=2
config.file_page_names|variable||6.99-|=[]
config.file_page_rows|variable|||=5
config.file_pages_per_folder|variable||6.99-|=100
config.file_picker_positions|variable|||=None
config.file_quick_access_pages|variable|||=5
config.file_slotname_callback|variable|config|8.1-|=None
config.fill_shrinks_frame|variable||8.2-|=False
config.fix_rollback_without_choice|variable|config||=False
config.focus_crossrange_penalty|variable|config||=1024
config.font_hinting|variable|config|8.2-|={None: 'auto'}
config.font_name_map|variable|config|8.1-|={}
config.font_replacement_map|variable|config||={}
config.font_size_adjust|variable|config|8.6-|={}
config.font_transforms|variable|config|7.2-|={}
config.force_archives|variable|||=False
config.force_sound|variable|||=True
config.framerate|variable|||=100
config.frames|variable|||=0
config.ftfont_scale|variable||7.2-|={}
config.ftfont_vertical_extent_scale|variable||7.2-|={}
config.future_annotations|variable||8.3-|=False
config.game_main_transition|variable|config||=None
config.game_menu|variable|||=[...]
config.game_menu_action|variable|config||=None
config.game_menu_music|variable|config||=None
config.game_menu_positions|variable|||=None
config.gamedir|variable|config||=''
config.gc_print_unreachable|variable|config|6.99-
config.gc_thresholds|variable|config|6.99-|=(25000, 10, 10)
config.generating_documentation|variable||8.2-|=False
config.gesture_component_size|variable||6.99-|=0.05
config.gesture_stroke_size|variable||6.99-|=0.2
config.gestures|variable|gesture|6.99-|={...}
config.gl2|variable||7.3-|=True
config.gl2_modify_window_flags|variable||8.0-|=None
config.gl_blend_func|variable|model|7.4-|={}
config.gl_clear_color|variable|config|6.99-|='#000'
config.gl_enable|variable|||=True
config.gl_lod_bias|variable|config|7.4-|=-0.6
config.gl_npot|variable||6.99-7.4
config.gl_resize|variable|config||=True
config.gl_set_attributes|variable||7.4-|=None
config.gl_test_image|variable|config||='black'
config.gl_vsync|variable||8.5-|=True
config.gui_text_position_properties|variable||8.0-|=True
config.hard_rollback_limit|variable|config||=100
config.has_afm|variable|||=True
config.has_autosave|variable|config||=True
config.has_cps|variable|||=True
config.has_joystick|variable|||=True
config.has_music|variable|config||=True
config.has_quicksave|variable|||=True
config.has_skip_after_choice|variable|||=True
config.has_skipping|variable|||=True
config.has_sound|variable|config||=True
config.has_sync|variable||8.1-|=True
config.has_transitions|variable|||=True
config.has_voice|variable|config||=True
config.hash_seen|variable||8.4-|=True
config.hbox_pref_choices|variable|||=False
config.help|variable|config||=None
config.help_screen|variable|config|6.99-|='help'
config.hide|variable|config||=None
config.history_callbacks|variable|config|6.99-|=[]
config.history_current_dialogue|variable|config|8.1-|=True
config.history_length|variable|config|6.99-|=None
config.hw_video|variable||6.99-|=False
config.hyperlink_callback|variable|||=None
config.hyperlink_focus|variable|||=None
config.hyperlink_handlers|variable|config|6.99-|={...}
config.hyperlink_inherit_size|variable||6.99-|=True
config.hyperlink_protocol|variable|config|6.99-|='call_in_new_context'
config.hyperlink_sensitive|variable||6.99-|={}
config.hyperlink_styler|variable|||=None
config.idle_frame|variable||6.99-|=4
config.idle_gc_count|variable|config|6.99-|=2500
config.ignore_duplicate_labels|variable||6.99-|=False
config.image_attributes|variable|||=True
config.image_buttons|variable|||={}
config.image_cache_size|variable|config||=None
config.image_cache_size_mb|variable|config|7.0-|=400
config.image_directories|variable|config|8.5-|=['images']
config.image_extensions|variable|config|8.1-|=['.jpg', '.jpeg', '.png', '.webp', '.avif', '.svg']
config.image_labels|variable|||={}
config.imagemap_auto_function|function|config||(auto_param, variant)
config.imagemap_cache|variable|||=True
config.imagereference_respects_position|variable|||=False
config.images_directory|variable||6.99-|=None
config.implicit_with_none|variable|config||=True
config.init|function|||()
config.init_system_styles|variable||6.99-|=None
config.input_caret_blink|variable|config|7.4-|=1.0
config.inspector|variable|||=None
config.interact_callbacks|variable|config||=[]
config.interface_layer|variable|config|8.3-|='screens'
config.interpolate_exprs|variable||8.2-|=True
config.intra_transition|variable|config||=None
config.joystick|variable|||=True
config.joystick_keys|variable|||=[...]
config.joystick_preference_positions|variable|||=None
config.joystick_preferences|variable|||={}
config.keep_rollback_data|variable|||=False
config.keep_running_transform|variable|config||=True
config.keep_screenshot_entering_menu|variable|config|8.4-|=False
config.keep_show_layer_state|variable||6.99-|=True
config.keep_side_render_order|variable|config|7.3-|=True
config.key_aliases|variable||8.1-|={...}
config.key_repeat|variable|||=(0.3, 0.03)
config.keymap|variable|config
config.keyword_after_python|variable||7.3-|=False
config.label_callback|variable|||=None
config.label_callbacks|variable|config|8.1-|=[]
config.label_overrides|variable|config||={}
config.label_properties|variable|||={}
config.language|variable|translation||=None
config.language_callbacks|variable||6.99-
config.late_audio_scan|variable||8.6-|=True
config.late_images_scan|variable||7.0-|=False
config.layer_clipping|variable|config||={}
config.layer_transforms|variable|config|8.2-|={}
config.layeredimage_offer_screen|variable|config|8.0-|=True
config.layers|variable|config||=['master', 'transient', 'screens', 'overlay']
config.lenticular_bracket_ruby|variable||8.1-|=True
config.limit_transform_crop|variable||8.3-|=False
config.line_log|variable||6.99-|=False
config.line_log_callbacks|variable||6.99-|=[]
config.linear_fades|variable||8.1-|=False
config.linear_saves_page_size|variable|||=None
config.lint_character_statistics|variable|config|8.0-|=True
config.lint_hooks|variable|config||=[]
config.lint_ignore_redefine|variable||7.4-|=['gui.about']
config.lint_ignore_replaces|variable||6.99-|=['help', 'quit', '_confirm_quit']
config.lint_screens_without_parameters|variable||7.1-|=True
config.lint_show_names|variable|config|8.4-|=False
config.lint_stats_callbacks|variable||6.99-|=[]
config.list_compression_length|variable||6.99-|=25
config.live2d_interpolate|variable||7.4-|=False
config.live2d_max_memory|variable||8.5-
config.live2d_old_beziers|variable|live2d|8.6-|=False
config.load_before_transition|variable|config||=True
config.load_failed_label|variable|config|7.3-|=None
config.load_save_auto_slots|variable|||=5
config.load_save_empty_thumbnail|variable|||=None
config.load_save_ground|variable|||={}
config.load_save_hotspots|variable|||={}
config.load_save_hover|variable|||={}
config.load_save_idle|variable|||={}
config.load_save_quick_slots|variable|||=5
config.load_save_selected_hover|variable|||={}
config.load_save_selected_idle|variable|||={}
config.load_save_slots|variable|||=50
config.loadable_callback|variable|config|6.99-|=None
config.locale_to_language_function|function|config|7.1-|(locale, region)
config.locale_to_language_map|variable|config|8.5-|={}
config.locked|variable|||=True
config.log|variable|config||=None
config.log_enable|variable|||=True
config.log_events|variable|config|8.2-
config.log_gl_extensions|variable||7.4-|=False
config.log_gl_shaders|variable|model|7.4-|=False
config.log_live2d_loading|variable|live2d|7.4-|=False
config.log_to_stdout|variable||6.99-
config.log_width|variable|config|6.99-|=78
config.logdir|variable|||=None
config.longpress_duration|variable|config||=0.5
config.longpress_radius|variable|config||=15
config.longpress_vibrate|variable|config||=0.1
config.main_game_transition|variable|||=None
config.main_menu|variable|||=[...]
config.main_menu_ground|variable|||={}
config.main_menu_hotspots|variable|||={}
config.main_menu_idle|variable|||={}
config.main_menu_music|variable|config||=None
config.main_menu_music_fadein|variable|config|7.4-|=0.0
config.main_menu_per_group|variable
config.main_menu_positions|variable|||=None
config.main_menu_selected|variable|||={}
config.main_menu_stop_channels|variable|config|8.0-|=['sound', 'voice', 'movie']
config.manage_gc|variable|config|6.99-|=True
config.map_pad_event|variable||6.99-|=None
config.max_fit_size|variable||6.99-|=8192
config.max_mipmap_level|variable||7.4-|=1000
config.max_texture_size|variable|config|8.2-
config.maximum_embiggens|variable||8.5-|=True
config.menu_actions|variable||7.1-|=True
config.menu_arguments_callback|variable|config|7.1-|=None
config.menu_clear_layers|variable|config||=[]
config.menu_include_disabled|variable|config|7.1-|=False
config.menu_showed_window|variable||7.1-|=False
config.menu_window_subtitle|variable|config||=''
config.merge_uniforms|variable||7.4-|={}
config.mesh_oversample|variable|config|8.5-|=8.0
config.mesh_pad_compat|variable||8.4-|=False
config.minimum_presplash_time|variable|config|6.99-|=0.0
config.mipmap|variable|config|8.4-|=True
config.mipmap_dissolves|variable|config|7.4-|=False
config.mipmap_movies|variable|config|7.4-|=False
config.mipmap_text|variable|config|7.4-|=False
config.missing_background|variable|||='black'
config.missing_hide|variable|||=None
config.missing_image_callback|variable|config||=None
config.missing_label_callback|variable|config|6.99-|=None
config.missing_scene|variable|||=None
config.missing_show|variable|||=None
config.mixed_position|variable||8.2-|=True
config.modal_blocks_pause|variable||8.0-|=True
config.modal_blocks_timer|variable||8.0-|=False
config.modal_timeevent|variable||7.4-|=False
config.mode_callbacks|variable|||=[]
config.module_version|variable|||=6007001
config.module_warning|variable|||=False
config.mouse|variable|config||=None
config.mouse_displayable|variable|config|7.4-|=None
config.mouse_focus_clickthrough|variable|config|7.4-|=False
config.mouse_hide_time|variable|config||=30
config.movetransition_respects_offsets|variable|||=True
config.movie_mixer|variable|config|6.99-|='music'
config.munge_in_strings|variable||8.3-|=True
config.name|variable|config||=''
config.narrator_menu|variable|config||=True
config.navigation_ground|variable
config.navigation_hotspots|variable
config.navigation_hover|variable
config.navigation_idle|variable
config.navigation_per_group|variable
config.navigation_selected_hover|variable
config.navigation_selected_idle|variable
config.nearest_neighbor|variable|config|6.99-|=False
config.needs_redraw_callbacks|variable||6.99-|=[]
config.new_character_image_argument|variable|||=True
config.new_substitutions|variable|config||=True
config.new_translate_order|variable|config|6.99-|=True
config.no_replay_seen|variable||8.4-|=False
config.nointeract_callbacks|variable||8.0-|=[]
config.notify|variable|config|7.3-|=None
config.nvl_adv_transition|variable|config||=None
config.nvl_choice_layer|variable||8.2-|='screens'
config.nvl_layer|variable|nvl_mode||='screens'
config.nvl_list_length|variable|nvl_mode|6.99-|=None
config.nvl_page_ctc|variable|nvl_mode||=None
config.nvl_page_ctc_position|variable|nvl_mode||='nestled'
config.nvl_paged_rollback|variable|nvl_mode||=False
config.nvl_show_display_say|function|||(who, what, who_args={}, what_args={}, window_args={}, image=False, side_image=None, two_window=False, two_window_vbox_properties={}, who_window_properties={}, say_vbox_properties={}, transform=None, variant=None, screen=None, layer=None, properties={}, multiple=None, retain=None, **kwargs)
config.nw_voice|variable||6.99-|=True
config.old_names|variable|||={}
config.old_say_args|variable||6.99-|=False
config.old_show_expression|variable||8.4-|=False
config.old_substitutions|variable|config||=True
config.open_file_encoding|variable|config|8.0-
config.optimize_texture_bounds|variable|config|7.0-|=True
config.original_developer|variable||6.99-|='auto'
config.overlay_during_with|variable|config||=True
config.overlay_functions|variable|||=[]
config.overlay_layers|variable|config||=['overlay']
config.overlay_screens|variable|config|6.99-|=[]
config.pad_bindings|variable|config|6.99-|={...}
config.pass_controller_events|variable|config|8.2-|=False
config.pass_joystick_events|variable|config|6.99-|=False
config.pause_after_rollback|variable|config|7.4-|=False
config.pause_with_transition|variable|config|7.4-|=False
config.per_frame_screens|variable|config|6.99-|=[]
config.performance_test|variable|||=True
config.performance_window|variable||6.99-|=5.0
config.periodic_callback|variable|||=None
config.periodic_callbacks|variable|config|6.99-|=[]
config.persistent_callback|variable|config|8.4-|=None
config.perspective|variable|3dstage|7.4-|=(100.0, 1000.0, 100000.0)
config.physical_height|variable|config|8.1-|=None
config.physical_width|variable|config|8.1-|=None
config.play_channel|variable|config|6.99-|='audio'
config.position_viewport_side|variable||6.99-|=True
config.post_init|function||8.2-|()
config.pre_screenshot_actions|variable|config|8.3-|=[...]
config.predict_callbacks|variable|||=[]
config.predict_file_pages|variable||6.99-|=True
config.predict_screen_statements|variable|||=True
config.predict_screens|variable|||=True
config.predict_start_labels|variable|||=['start']
config.predict_statements|variable|config||=32
config.predict_statements_callback|function|||(current)
config.preference_positions|variable|||=None
config.preferences|variable|||={}
config.preferences_ground|variable
config.preferences_hotspots|variable
config.preferences_hover|variable
config.preferences_idle|variable
config.preferences_selected_hover|variable
config.preferences_selected_idle|variable
config.prefix_viewport_scrollbar_styles|variable||6.99-|=True
config.preload_fonts|variable|config|6.99-|=[]
config.preload_thread_autocap|variable||8.6-|=4
config.preload_threads|variable||8.6-|=0
config.preserve_volume_when_muted|variable|config|8.0-|=True
config.preserve_zorder|variable||6.99-|=True
config.profile|variable|config||=False
config.profile_init|variable|config|7.4-|=0.25
config.profile_reload|variable||6.99-|=False
config.profile_screens|variable||6.99-|=[]
config.profile_time|variable||6.99-
config.profile_to_event|variable||6.99-|='flip'
config.pygame_events|variable||6.99-|=[]
config.python_callbacks|variable|config||=[]
config.python_exit_callbacks|variable|config|8.2-|=[]
config.quadratic_volumes|variable||8.1-|=False
config.quicksave_slots|variable|config|6.99-|=10
config.quit_action|variable|config
config.quit_callbacks|variable|config|7.4-|=[]
config.quit_on_mobile_background|variable|config|6.99-|=False
config.raise_image_exceptions|variable|config|7.4-|=None
config.raise_image_load_exceptions|variable|config|8.2-|=None
config.raw_tracebacks|variable
config.recolor_sfonts|variable|||=True
config.reject_backslash|variable|||=True
config.reject_midi|variable|||=True
config.reject_relative|variable||7.1-|=True
config.relative_spacing|variable||8.1-|=True
config.relative_transform_size|variable||7.4-|=True
config.reload_menu|variable||6.99-|=True
config.reload_modules|variable|config|7.3-|=[]
config.renamed_files|variable|config|8.6-|={...}
config.renderer|variable|||='auto'
config.renpy_base|variable|||=''
config.repeat_transform_events|variable||7.0-|=['show', 'replace', 'update']
config.replace_text|variable|config|6.99-|=None
config.replay_movie_sprites|variable||7.0-|=True
config.replay_scope|variable|config|6.99-|={'_game_menu_screen': 'preferences'}
config.report_extraneous_attributes|variable||7.1-|=True
config.return_not_found_label|variable|config|7.4-|=None
config.reverse_arabic_presentation_forms|variable||8.3-|=True
config.rollback_enabled|variable|config||=True
config.rollback_length|variable|config||=128
config.rollback_side_size|variable|config|6.99-|=0.2
config.rtl|variable|||=True
config.safe_text|variable|config|8.5-|=False
config.sample_sound|variable|||=None
config.sample_voice|variable|||=None
config.save|variable|config|8.2-|=True
config.save_callbacks|variable||8.6-|=[]
config.save_directory|variable|config||=None
config.save_dump|variable|config||=False
config.save_json_callbacks|variable|config||=[]
config.save_on_mobile_background|variable|config|6.99-|=True
config.save_persistent|variable|config|8.2-|=True
config.save_physical_size|variable|config||=True
config.save_token_keys|variable|config|8.1-|=[]
config.savedir|variable|config||=None
config.say_allow_dismiss|variable|config||=None
config.say_arguments_callback|variable|config|6.99-|=None
config.say_attribute_transition|variable|config||=None
config.say_attribute_transition_callback|function|config|7.2-|(*args)|(tag, mode);(*args)
config.say_attribute_transition_callback_attrs|variable||7.3-|=True
config.say_attribute_transition_layer|variable|config|6.99-|=None
config.say_attributes_use_side_image|variable||7.1-|=True
config.say_layer|variable|config||='screens'
config.say_menu_text_filter|variable|||=None
config.say_menu_text_filters|variable|config|8.5-|=[]
config.say_replace_event|variable||8.2-|=True
config.say_sustain_callbacks|variable|config||=[]
config.scene|variable|config||=None
config.scene_callbacks|variable|config|8.1-|=[]
config.scene_clears_layer_at_list|variable||7.4-|=True
config.scene_show_hide_end_statements|variable||8.2-|=['with', 'window show', 'window hide', 'window auto']
config.scene_show_hide_statements|variable||8.2-|=['scene', 'show', 'hide']
config.scene_uses_tag_layer|variable||8.6-|=True
config.screen_cache_size|variable|||=4
config.screen_height|variable|config||=600
config.screen_width|variable|config||=800
config.screens_never_cancel_hide|variable||8.2-|=True
config.screenshot_callback|function|config||(fn)
config.screenshot_crop|variable|config||=None
config.screenshot_pattern|variable|config
config.script_version|variable|config||=None
config.scrollbar_child_size|variable||6.99-|=True
config.scry_extend|variable||8.1-|=True
config.search_prefixes|variable|config|6.99-|=['']
config.searchpath|variable|||=[]
config.self_closing_custom_text_tags|variable|custom_text_tags|7.3-|={}
config.self_voicing_stops_afm|variable||6.99-|=False
config.shader_part_filter|variable|config|8.3-|=None
config.show|variable|config||=None
config.show_menu_enable|variable|||={'save': '(not main_menu) and (not _in_replay)', 'load': '(not _in_replay)'}
config.side_image_change_transform|variable|side_image|6.99-|=None
config.side_image_null|variable|side_image|6.99-
config.side_image_only_not_showing|variable|side_image||=False
config.side_image_prefix_tag|variable|side_image|6.99-|='side'
config.side_image_requires_attributes|variable||7.4-|=True
config.side_image_same_transform|variable|side_image|6.99-|=None
config.side_image_tag|variable|side_image||=None
config.simple_box_reverse|variable||8.2-|=False
config.simulate_android|variable|||=False
config.single_movie_channel|variable|config|7.4-|=None
config.skip_delay|variable|config||=5
config.skip_during_text|variable||8.0-|=False
config.skip_indicator|variable|config||=True
config.skip_sounds|variable|config|7.1-|=False
config.skipping|variable|||=None
config.sound|variable|config||=True
config.sound_buffer_size|variable||8.1-|=None
config.sound_sample_rate|variable|config||=48000
config.soundtest_before_volume|variable|||=False
config.speaking_attribute|variable|config|6.99-|=None
config.special_directory_map|variable|config|8.6-|={'images': ['images'], 'audio': ['audio'], 'fonts': ['fonts']}
config.special_namespaces|variable||6.99-|={}
config.splashscreen_suppress_overlay|variable||6.99-|=True
config.start_callbacks|variable|config||=[]
config.start_interact_callbacks|variable|config||=[]
config.start_scene_black|variable|||=False
config.statement_callbacks|variable|config||=[]
config.stderr_callbacks|variable||6.99-|=[]
config.stdout_callbacks|variable||6.99-|=[]
config.steam_appid|variable|achievement|7.4-|=None
config.sticky_layers|variable|config|8.1-|=['master']
config.sticky_positions|variable|||=False
config.sync_server|variable||8.1-|='https://sync.renpy.org'
config.tag_layer|variable|config|6.99-|={}
config.tag_transform|variable|config|6.99-|={}
config.tag_zorder|variable|config|6.99-|={}
config.take_state_from_target|variable||6.99-|=False
config.text_layout|variable|||=None
config.text_tokenizer|variable|||=None
config.textshader_callbacks|variable|config|8.3-|={}
config.textshaders|variable||8.3-|={}
config.thumbnail_height|variable|config||=50
config.thumbnail_width|variable|config||=66
config.tight_loop_default|variable||6.99-|=True
config.time_format|variable
config.timer_blocks_pause|variable||8.0-8.0
config.tl_directory|variable|||='tl'
config.tlid_only_considers_say|variable||8.5-|=True
config.top_layers|variable|config||=['top']
config.touch_keyboard|variable||7.4-
config.tracesave_screenshot|variable|config|8.5-|=True
config.transform_uses_child_position|variable|config||=True
config.transient_layers|variable|config||=['transient']
config.transition_screens|variable|config||=True
config.transitions_use_child_placement|variable||8.2-|=True
config.translate_additional_strings_callbacks|variable|config|8.4-|=[]
config.translate_clean_stores|variable|config|6.99-|=[]
config.translate_comments|variable||6.99-|=[]
config.translate_files|variable||6.99-|=[]
config.translate_ignore_who|variable|config|8.3-|=[]
config.translate_launcher|variable||6.99-|=False
config.translations|variable|||={}
config.translator|variable|||=None
config.transparent_tile|variable||6.99-|=True
config.tts_filter_tags|variable||7.4-|=['noalt', 'rt', 'art']
config.tts_front_to_back|variable||7.4-|=True
config.tts_function|variable|||=None
config.tts_queue|variable||8.4-|=True
config.tts_substitutions|variable|config|8.1-|=[]
config.tts_voice|variable||6.99-|=None
config.tts_voice_channels|variable|||=['voice']
config.underlay|variable|||=[...]
config.use_cpickle|variable|||=True
config.use_drawable_resolution|variable||6.99-
config.use_menu_text_filter|variable|config|8.6-|=True
config.variants|variable|config||=[None]
config.version|variable|config||=''
config.viewport_drag_radius|variable||8.1-|=10
config.viewport_inertia_amplitude|variable||8.1-|=20.0
config.viewport_inertia_time_constant|variable||8.1-|=0.325
config.voice_callbacks|variable|config|8.4-|=[]
config.voice_filename_format|variable|config||='{filename}'
config.voice_mixers|variable||7.4-|=['voice']
config.voice_tag_callback|function|||(voice_tag)
config.volume_db_range|variable||8.1-|=40
config.warp_limit|variable||7.0-|=1000
config.web_input|variable|config|8.1-|=True
config.web_unload_music|variable|config|8.4-|=None
config.web_video_base|variable|config|8.1-|='./game'
config.webaudio|variable||7.4-|=True
config.webaudio_required_types|variable|config|8.0-|=['audio/ogg', 'audio/mpeg']
config.who_what_sub_compat|variable||7.4-|=2
config.window|variable|config|6.99-|=None
config.window_auto_hide|variable|config||=['scene', 'call screen', 'menu', 'say-centered', 'say-bubble']
config.window_auto_show|variable|config||=['say', 'say-nvl', 'menu-with-caption', 'nvl-menu', 'nvl-menu-with-caption']
config.window_functions_set_auto|variable||7.4-|=False
config.window_hide_transition|variable|config||=None
config.window_icon|variable|config||=None
config.window_next|variable||8.3-|=True
config.window_overlay_functions|variable|||=[]
config.window_show_transition|variable|config||=None
config.window_title|variable|config||=None
config.windows_dpi_scale_head|variable||6.99-|=1.0
config.windows_high_pixel_density|variable||8.6-
config.windows_icon|variable|||=None
config.with_callback|function|config||(trans, paired=None)
config.wrap_shown_transforms|variable||6.99-|=True
config.yesno_prompt_ground|variable
config.yesno_prompt_hotspots|variable
config.yesno_prompt_hover|variable
config.yesno_prompt_idle|variable
config.yesno_prompt_message_images|variable
config.zoom_zaxis|variable||8.5-|=True
default|transform|transforms
default_mouse|variable|store_variables
default_transition|variable|||=None
defaultdict|class|save_load_rollback|8.2-|(default_factory, /, *args, **kwargs)|(default_factory=, *args, **kwargs)
define|namespace
define.move_transitions|function|transitions||(prefix, delay, time_warp=..., in_time_warp=..., out_time_warp=..., old=..., layers=..., **kwargs)|?
define.old_move_transitions|function|||(prefix, delay, time_warp=..., in_time_warp=..., out_time_warp=..., old=..., layers=..., **kwargs)|?
delattr|built-in
dict|built-in
dir|built-in
director|namespace||6.99-
director.ALONE_NODES|variable||6.99-
director.AddStatement|action||6.99-|(lle)
director.Cancel|action||6.99-
director.ChangeStatement|action||6.99-|(lle, node)
director.Commit|action||6.99-
director.Remove|action||6.99-
director.Reset|action||6.99-
director.SemiModal|class||6.99-|(child)
director.SetAudio|action||6.99-|(filename)
director.SetChannel|action||6.99-|(channel)
director.SetKind|action||6.99-|(kind)
director.SetList|action||6.99-|(l, v)
director.SetTag|action||6.99-|(tag)
director.SetTransition|action||6.99-|(transition)
director.Start|action||6.99-
director.Stop|action||6.99-
director.ToggleAttribute|action||6.99-|(attribute)
director.ToggleList|action||6.99-|(l, v)
director.ToggleNegativeAttribute|action||8.1-|(attribute)
director.UNINTERESTING_NODES|variable||6.99-
director.add_spacing|function||6.99-|(filename, line)
director.adjust_spacing_before|function||6.99-|(filename, line)
director.after_load|function||8.2-|()
director.audio_channel_patterns|variable|director|6.99-|={}
director.audio_channels|variable|director|6.99-|=['music', 'sound', 'audio']
director.audio_code_to_filename|function||6.99-|(channel, fn)
director.audio_filename_to_code|function||6.99-|(channel, fn)
director.audio_filename_to_display|function||6.99-|(channel, fn)
director.audio_files|variable||6.99-|={}
director.audio_patterns|variable|director|6.99-|=['*.opus', '*.ogg', '*.mp3']
director.blacklist_prefixed_tags|variable||7.0-|=True
director.button|variable|director
director.command|function||6.99-|()
director.component_key|function||6.99-|(s)
director.director_spacing|variable|director|6.99-|=0
director.dump_script|function||6.99-|()
director.enable|variable||6.99-8.0|=True
director.find_statement|function||6.99-|(filename, line, delta, limit=10)
director.get_attributes|function||6.99-|()
director.get_behind_tags|function||6.99-|(exclude=None)
director.get_image_attributes|function||6.99-|()
director.get_ordered_attributes|function||6.99-|()
director.get_play_queue_statement|function||6.99-|()
director.get_scene_show_hide_statement|function||6.99-|()
director.get_statement|function||6.99-|()
director.get_stop_statement|function||6.99-|()
director.get_tags|function||6.99-|()
director.get_transforms|function||6.99-|()
director.get_voice_statement|function||6.99-|()
director.init|function||6.99-|()
director.interact|function||6.99-|()
director.interact_base|function||6.99-|()
director.is_interesting|function||6.99-|(n)
director.is_play|function||6.99-|(n)
director.is_queue|function||6.99-|(n)
director.is_scene_show_hide_editable|function||6.99-|(node)
director.is_spacing|function||6.99-|(filename, line)
director.is_stop|function||6.99-|(n)
director.is_voice|function||6.99-|(n)
director.line_log_callback|function||6.99-|(lle)
director.needs_space|function||6.99-|(filename, line)
director.other_spacing|variable|director|6.99-|=0
director.pick_tag|function||6.99-|()
director.quote_audio|function||6.99-|()
director.remove_spacing|function||6.99-|(filename, line)
director.scene_tags|variable|director|6.99-|={'bg'}
director.show_tags|variable|director|6.99-|=set()
director.spacing|variable|director|6.99-|=1
director.state|variable||6.99-
director.tag_blacklist|variable|director|6.99-|={'black', 'text', 'vtext', 'side'}
director.transforms|variable|director|6.99-|=['left', 'center', 'right']
director.transitions|variable|director|6.99-|=['dissolve', 'pixellate']
director.update_ast|function||6.99-|(force=False)
director.viewport_height|variable|director|6.99-|=280
director.voice_channel|variable|director|6.99-|='voice'
dissolve|transition|transitions
division|variable||7.4-
divmod|built-in
ease|transition|transitions
easeinbottom|variable
easeinleft|variable
easeinright|variable
easeintop|variable
easeoutbottom|variable
easeoutleft|variable
easeoutright|variable
easeouttop|variable
enumerate|built-in
eval|built-in
exec|built-in
execfile|built-in
exit|built-in
extend|function|||(what, interact=True, *args, **kwargs)|?
fade|transition|transitions
file|built-in
filter|built-in
final|variable||8.4-
float|built-in
format|built-in
frozenset|built-in
getattr|built-in
gl|variable||7.4-|=True
gles|variable||7.4-|=True
globals|built-in
gui|namespace||6.99-
gui.ARE_YOU_SURE|variable||6.99-
gui.CONTINUE|variable||8.2-
gui.DELETE_SAVE|variable||6.99-
gui.END_REPLAY|variable||6.99-
gui.FAST_SKIP_SEEN|variable||6.99-
gui.FAST_SKIP_UNSEEN|variable||6.99-
gui.LOADING|variable||6.99-
gui.MAIN_MENU|variable||6.99-
gui.OVERWRITE_SAVE|variable||6.99-
gui.QUIT|variable||6.99-
gui.SLOW_SKIP|variable||6.99-
gui.SetPreference|action|gui_advanced|6.99-|(name, value, rebuild=True)
gui.TRUST_TOKEN|variable||8.1-
gui.TogglePreference|action|gui_advanced|6.99-|(name, a, b, rebuild=True)
gui.UNKNOWN_TOKEN|variable||8.1-
gui.accent_color|variable|gui
gui.bar_borders|variable|gui
gui.bar_size|variable|gui
gui.bar_tile|variable|gui
gui.button_borders|variable|gui
gui.button_height|variable|gui
gui.button_image_extension|variable|gui|7.0-|='.png'
gui.button_properties|function|gui_advanced|6.99-|(kind)
gui.button_text_font|variable|gui
gui.button_text_hover_color|variable|gui
gui.button_text_idle_color|variable|gui
gui.button_text_insensitive_color|variable|gui
gui.button_text_properties|function|gui_advanced|6.99-|(kind=None, accent=False)
gui.button_text_selected_color|variable|gui
gui.button_text_size|variable|gui
gui.button_text_xalign|variable|gui
gui.button_tile|variable|gui
gui.button_width|variable|gui
gui.check_button_borders|variable|gui
gui.choice_button_text_hover_color|variable|gui
gui.choice_button_text_idle_color|variable|gui
gui.confirm_frame_borders|variable|gui
gui.dialogue_text_xalign|variable|gui
gui.dialogue_width|variable|gui
gui.dialogue_xpos|variable|gui
gui.dialogue_ypos|variable|gui
gui.file_slot_cols|variable|gui
gui.file_slot_rows|variable|gui
gui.frame_borders|variable|gui
gui.frame_tile|variable|gui
gui.glyph_font|variable|gui
gui.history_height|variable|gui
gui.history_name_width|variable|gui
gui.history_name_xalign|variable|gui
gui.history_name_xpos|variable|gui
gui.history_name_ypos|variable|gui
gui.history_spacing|variable|gui
gui.history_text_width|variable|gui
gui.history_text_xalign|variable|gui
gui.history_text_xpos|variable|gui
gui.history_text_ypos|variable|gui
gui.hover_color|variable|gui
gui.hover_muted_color|variable|gui
gui.idle_color|variable|gui
gui.idle_small_color|variable|gui
gui.init|function|gui_advanced|6.99-|(width, height, fov=75)
gui.insensitive_color|variable|gui
gui.interface_text_color|variable|gui
gui.interface_text_font|variable|gui
gui.interface_text_size|variable|gui
gui.kind_text_color|variable|gui
gui.kind_text_font|variable|gui
gui.kind_text_size|variable|gui
gui.label_text_size|variable|gui
gui.layout|variable||6.99-
gui.muted_color|variable|gui
gui.name_text_size|variable|gui
gui.name_xalign|variable|gui
gui.name_xpos|variable|gui
gui.name_ypos|variable|gui
gui.namebox_borders|variable|gui
gui.namebox_height|variable|gui
gui.namebox_tile|variable|gui
gui.namebox_width|variable|gui
gui.navigation_button_width|variable|gui
gui.not_set|variable||6.99-
gui.notify_frame_borders|variable|gui
gui.notify_text_size|variable|gui
gui.notify_ypos|variable|gui
gui.nvl_borders|variable|gui
gui.nvl_button_xalign|variable|gui
gui.nvl_button_xpos|variable|gui
gui.nvl_height|variable|gui
gui.nvl_name_width|variable|gui
gui.nvl_name_xalign|variable|gui
gui.nvl_name_xpos|variable|gui
gui.nvl_name_ypos|variable|gui
gui.nvl_spacing|variable|gui
gui.nvl_text_width|variable|gui
gui.nvl_text_xalign|variable|gui
gui.nvl_text_xpos|variable|gui
gui.nvl_text_ypos|variable|gui
gui.nvl_thought_width|variable|gui
gui.nvl_thought_xalign|variable|gui
gui.nvl_thought_xpos|variable|gui
gui.nvl_thought_ypos|variable|gui
gui.preference|function|gui_advanced|6.99-|(name, default=...)
gui.preferences_with_default|variable||8.0-|=set()
gui.radio_button_borders|variable|gui
gui.rebuild|function|gui_advanced|6.99-|()
gui.scrollbar_borders|variable|gui
gui.scrollbar_size|variable|gui
gui.scrollbar_tile|variable|gui
gui.selected_color|variable|gui
gui.skip_frame_borders|variable|gui
gui.skip_ypos|variable|gui
gui.slider_borders|variable|gui
gui.slider_size|variable|gui
gui.slider_tile|variable|gui
gui.slot_button_borders|variable|gui
gui.slot_button_height|variable|gui
gui.slot_button_width|variable|gui
gui.system_font|variable|gui
gui.text_color|variable|gui
gui.text_font|variable|gui
gui.text_properties|function|gui_advanced|6.99-|(kind=None, accent=False)
gui.text_size|variable|gui
gui.textbox_height|variable|gui
gui.textbox_yalign|variable|gui
gui.title_text_size|variable|gui
gui.unscrollable|variable|gui
gui.variant|function|gui_advanced|7.4-|(f, variant=None)
gui.variant_functions|variable||7.4-|=[]
gui.vbar_borders|variable|gui
gui.vscrollbar_borders|variable|gui
gui.vslider_borders|variable|gui
hasattr|built-in
hash|built-in
hex|built-in
hpunch|transition|transitions
hyperlink_function|function|||(target)
hyperlink_sensitive|function||6.99-|(target)
hyperlink_styler|function|||(target)
iap|namespace
iap.AndroidBackend|class|||(store, store_name)|(devicePurchase, store_name);(store, store_name)
iap.IAPHelper|variable||6.99-
iap.IOSBackend|class||6.99-|()
iap.NSMutableArray|variable||6.99-
iap.NoneBackend|class|||(*args, **kwargs)
iap.Product|class|||(product, identifier, google, amazon, ios, consumable)|(product, identifier, google, amazon);(product, identifier, google, amazon, ios, consumable)
iap.Purchase|action|iap||(product, success=None)
iap.Restore|action|iap
iap.backend|variable
iap.background|variable|||='black'
iap.get_price|function|iap|6.99-|(product)
iap.get_product|function|||(product)
iap.get_store_name|function|iap||()
iap.has_purchased|function|iap||(product)
iap.init|function|iap||()
iap.init_android|function|||()
iap.is_deferred|function|iap|6.99-|(product)
iap.missing_products|function|||()
iap.objc_arr|variable||6.99-
iap.objc_str|variable||6.99-
iap.products|variable|||={}
iap.purchase|function|iap||(product, interact=True)|(product, interact=, consumable=)
iap.register|function|iap||(product, identifier=None, amazon=None, google=None, ios=None, consumable=False)
iap.request_review|function|iap|8.2-|()
iap.restore|function|iap||(interact=True)
iap.with_background|function|||(f, *args, **kwargs)
icon|namespace||6.99-
icon.Icon|class||6.99-|(name, style='icon', **properties)
icon.path|variable||6.99-|=['', 'icons/']
id|built-in
im|namespace
im.Alpha|function|||(image, alpha, **properties)
im.AlphaMask|class|im||(base, mask, **properties)
im.Any|variable||8.5-
im.Blur|class|im|7.1-|(im, xrad, yrad=None, **properties)
im.Cache|class|||()
im.CacheEntry|class|||(what, surf, bounds)|(what, surf);(what, surf, bounds)
im.Color|function|||(im, color)
im.Composite|class|||(size, *args, **properties)
im.Crop|class|im||(im, rect)|(im, x, y=, w=, h=, **kwargs)
im.Data|class|im|6.99-|(data, filename, **properties)
im.FactorScale|class|im||(im, width, height=None, bilinear=True, **properties)
im.Flip|class|im||(im, horizontal=False, vertical=False, **properties)
im.Grayscale|function|im||(im, **properties)|(im, desat=, **kwargs)
im.Image|class|||(filename, dpi=96, **properties)
im.ImageBase|class|||(*args, **properties)
im.Literal|variable||8.5-
im.Map|class|||(im, rmap=..., gmap=..., bmap=..., amap=..., force_alpha=False, **properties)
im.MatrixColor|class|im||(im, matrix, **properties)
im.Null|class||8.4-|(color=(0, 0, 0, 0), **properties)
im.Recolor|class|||(im, rmul=255, gmul=255, bmul=255, amul=255, force_alpha=False, **properties)
im.Rotozoom|class|||(im, angle, zoom, **properties)
im.Scale|class|||(im, width, height, bilinear=True, **properties)
im.Sepia|function|im||(im, **properties)|(im, tint=, desat=, **kwargs)
im.ThreadPoolExecutor|variable||8.6-
im.Tile|class|im||(im, size=None, **properties)
im.Twocolor|class|||(im, white, black, force_alpha=False, **properties)
im.UnoptimizedTexture|class||8.2-|(im, **properties)
im.ZipFileImage|class|||(zipfilename, filename, mtime=0, **properties)
im.as_completed|variable||8.6-
im.cache|variable
im.ensure_bounds_divide_evenly|function||8.1-|(bounds, n)
im.expand_bounds|function||8.1-|(bounds, size, amount)
im.expands_bounds|function||7.4-8.0|(bounds, size, amount)
im.free_memory|function|||()
im.identity|variable
im.ignored_images|variable||7.4-|=set()
im.image|function|||(filename, *, optimize_bounds=True, oversample=1, dpi=96, mipmap=None, **properties)|(arg, loose=, **kwargs)
im.images_to_ignore|variable||7.4-|=set()
im.load_image|function|||(im)|(fn);(im)
im.load_rgba|function||8.1-|(data, size)
im.load_surface|function||6.99-|(im)
im.matrix|class|im||(*args)
im.matrix.brightness|method|im||(b)
im.matrix.colorize|method|im||(black_color, white_color)
im.matrix.contrast|method|im||(c)
im.matrix.desaturate|method|im||()
im.matrix.hue|method|im||(h)
im.matrix.identity|method|im||()
im.matrix.invert|method|im||()
im.matrix.opacity|method|im||(o)
im.matrix.saturation|method|im||(level, desat=(0.2126, 0.7152, 0.0722))
im.matrix.tint|method|im||(r, g, b)
im.ramp|function|||(start, end)
im.ramp_cache|variable|||={}
im.render_for_texture|function||8.2-|(d, width, height, st, at)
im.reset_module|function|||()
im.unoptimized_texture|function||8.2-|(d)
input|built-in
int|built-in
intern|built-in
irisin|transition|transitions
irisout|variable
isinstance|built-in
issubclass|built-in
iter|built-in
layeredimage|namespace||7.0-
layeredimage.ALWAYS_PROPERTIES|variable||8.4-
layeredimage.ATLTransform|class||8.4-|(atl, child=None, context={}, parameters=None, **properties)
layeredimage.ATL_PROPERTIES|variable||7.0-
layeredimage.ATL_PROPERTIES_SET|variable||7.4-8.3
layeredimage.ATTRIBUTE_PROPERTIES|variable||8.4-
layeredimage.Always|class||7.0-|(image, **kwargs)
layeredimage.BASE_PROPERTIES|variable||8.4-
layeredimage.CONDITION_PROPERTIES|variable||8.4-
layeredimage.Container|variable||8.4-
layeredimage.FIXED_PROPERTIES|variable||8.1-
layeredimage.GROUP_BLOCK_PROPERTIES|variable||8.4-
layeredimage.GROUP_INLINE_PROPERTIES|variable||8.4-
layeredimage.Iterable|variable||8.4-
layeredimage.LAYER_PROPERTIES|variable||7.0-
layeredimage.Layer|class||7.0-|(if_all=[], if_any=[], if_not=[], at=(), group_args={}, *, when=None, **kwargs)|(if_all=, if_any=, if_not=, at=, group_args=, **kwargs)
layeredimage.OrderedDict|class||7.0-8.3
layeredimage.RawAlways|class||7.0-|()
layeredimage.RawAttribute|class||7.0-|(name)
layeredimage.RawAttributeGroup|class||7.0-|(li_name, group_name)|(image_name, group);(li_name, group_name)
layeredimage.RawBlock|class||8.4-|(loc, statements, animation)
layeredimage.RawCondition|class||7.0-|(condition)
layeredimage.RawConditionGroup|class||7.0-|(conditions=())
layeredimage.RawLayeredImage|class||7.0-|(name)
layeredimage.Transform|class||7.0-|(child=None, function=None, style='default', focus=None, default=False, _args=None, *, reset=False, **kwargs)|(child=, function=, style=, focus=, default=, _args=, alt=, **kwargs)
layeredimage.When|class||8.4-|()
layeredimage.WhenAnd|class||8.4-|(left, right, /)
layeredimage.WhenAttribute|class||8.4-|(attribute, /)
layeredimage.WhenNot|class||8.4-|(when, /)
layeredimage.WhenOr|class||8.4-|(left, right, /)
layeredimage.defaultdict|variable||8.1-
layeredimage.execute_layeredimage|function||7.0-|(rai)
layeredimage.format_function|function|layeredimage|7.0-|(what, name, group, variant, attribute, image, image_format, **kwargs)
layeredimage.lint_layeredimage|function||8.4-|(rli)
layeredimage.merge_properties|function||8.6-|(final_properties, expr_properties)
layeredimage.parse_always|function||7.0-|(l)|(l, parent);(l)
layeredimage.parse_atl|function||8.4-|(l)
layeredimage.parse_attribute|function||7.0-|(l)|(l, parent);(l)
layeredimage.parse_condition|function||7.0-|(l, need_expr)
layeredimage.parse_conditions|function||7.0-|(l)|(l, parent);(l)
layeredimage.parse_displayable|function||8.4-|(l)
layeredimage.parse_group|function||7.0-|(l, li_name)|(l, parent, image_name);(l, li_name)
layeredimage.parse_layeredimage|function||7.0-|(l)
layeredimage.parse_property|function||7.0-|(l, final_properties, expr_properties, names)|(l, o, names);(l, final_properties, expr_properties, names)
layeredimage.predict_all|variable|layeredimage|7.0-|=None
layeredimage.resolve_at|function||8.4-|(at)
layeredimage.resolve_image|function||8.4-|(img)
layout|namespace
layout.ARE_YOU_SURE|variable
layout.CONTINUE|variable||8.2-
layout.DELETE_SAVE|variable
layout.END_REPLAY|variable||6.99-
layout.FAST_SKIP_SEEN|variable
layout.FAST_SKIP_UNSEEN|variable
layout.LOADING|variable
layout.MAIN_MENU|variable
layout.OVERWRITE_SAVE|variable
layout.QUIT|variable
layout.SLOW_SKIP|variable
layout.button|function|||(label, type=None, selected=False, enabled=True, clicked=None, hovered=None, unhovered=None, index=None, **properties)
layout.button_menu|function|||()
layout.classic_joystick_preferences|function|||()
layout.classic_load_save|function|||()
layout.classic_main_menu|function|||()
layout.classic_navigation|function|||()
layout.classic_preferences|function|||(center=False)
layout.classic_yesno_prompt|function|||()
layout.compat|function|||()
layout.compat_funcs|variable|||=[]
layout.defaults|function|||()
layout.grouped_main_menu|function|||(per_group=2, equal_size=True)
layout.grouped_navigation|function|||(per_group=2, equal_size=True)
layout.imagemap_load_save|function|||(ground, idle, hover, selected_idle, selected_hover, hotspots, variant=None)
layout.imagemap_main_menu|function|||(ground, selected, hotspots, idle=None, variant=None)
layout.imagemap_navigation|function|||(ground, idle, hover, selected_idle, selected_hover, hotspots)
layout.imagemap_preferences|function|||(ground, idle, hover, selected_idle, selected_hover, hotspots)
layout.imagemap_yesno_prompt|function|||(ground, idle, hover, hotspots, prompt_images={})
layout.invoke_yesno_prompt|function|||(*args)
layout.label|function|||(label, type, suffix='label', index=None, **properties)
layout.list|function|||(entries, clicked=None, hovered=None, unhovered=None, selected=None, **properties)
layout.navigation|variable
layout.one_column_preferences|function|||()
layout.prompt|function|||(label, type, index=None, **properties)
layout.provided|variable|||=set()
layout.provides|function|||(kind)
layout.screen_joystick_preferences|function|||()
layout.screen_load_save|function|||()
layout.screen_main_menu|function|||()
layout.screen_preferences|function|||()
layout.screen_yesno_prompt|function|||()
layout.scrolling_load_save|function|||()
layout.two_column_preferences|function|||()
layout.yesno_prompt|variable
layout.yesno_screen|function|||(message, yes=None, no=None, _screen=None, **kwargs)
left|transform|transforms
len|built-in
library|variable
list|built-in
locals|built-in
long|built-in
main_menu|variable|store_variables||=False
map|built-in
max|built-in
memoryview|built-in
menu|function|store_variables||(items, *, interact=True, screen='choice', type='menu', _layer=None, args=None, kwargs=None)|(items, window_style=, interact=, with_none=, caption_style=, choice_style=, choice_chosen_style=, choice_button_style=, choice_chosen_button_style=, scope=, widget_properties=, screen=, type=, predict_only=, _layer=, _args=, _kwargs=, **kwargs)
message|variable||6.99-
min|built-in
mouse_visible|variable|store_variables||=True
move|transition|transitions
moveinbottom|variable
moveinleft|variable
moveinright|transition|transitions
moveintop|variable
moveoutbottom|variable
moveoutleft|variable
moveoutright|transition|transitions
moveouttop|variable
name_only|variable|store_variables
narrator|variable|store_variables
next|built-in
nvl|variable
nvl_clear|function|nvl_mode||()
nvl_clear_next|function|||()
nvl_erase|function|||()
nvl_hide|function|nvl_mode||(with_)|(with_, modes=)
nvl_list|variable|||=None
nvl_menu|function|nvl_mode||(items)
nvl_narrator|variable||6.99-
nvl_show|function|nvl_mode||(with_)
nvl_show_core|function|||(who=None, what=None, multiple=None)
nvl_variant|variable|||=None
nvl_window|function|||()
object|built-in
oct|built-in
offscreenleft|transform|transforms
offscreenright|transform|transforms
open|built-in
ord|built-in
os|namespace||6.99-
overload|variable||8.4-
override|variable||8.4-
persistent|variable
persistent._clear|function|persistent||(progress=False)|?
persistent._hasattr|function|persistent||(field_name)|?
pixellate|transition|transitions
position|class|style_properties|8.2-|(absolute, relative, /)|(absolute=, relative=)
pow|built-in
predict_menu|function|||()
predict_say|function|||(who, what)
preferences|namespace||6.99-
preferences.afm_after_click|variable|preferences||=False
preferences.afm_enable|variable|preferences||=False
preferences.afm_time|variable|preferences||=0
preferences.after_upgrade|function|||(version)
preferences.audio_when_minimized|variable|preferences|8.0-|=True
preferences.audio_when_unfocused|variable|preferences|8.1-|=True
preferences.check|function||6.99-|()
preferences.desktop_rollback_side|variable|preferences|6.99-|='disable'
preferences.emphasize_audio|variable|preferences||=False
preferences.font_kerning|variable||8.4-|=0.0
preferences.font_line_spacing|variable||7.2-|=1.0
preferences.font_size|variable||7.2-|=1.0
preferences.font_transform|variable||7.2-|=None
preferences.force_mono|variable|preferences
preferences.fullscreen|variable|preferences||=False
preferences.get_all_mixers|function||6.99-|()
preferences.get_mixer|function|preferences|8.1-|(mixer)
preferences.get_mute|function|preferences||(mixer)
preferences.get_volume|function|||(mixer)
preferences.gl_framerate|variable|preferences|6.99-|=None
preferences.gl_npot|variable||6.99-|=True
preferences.gl_powersave|variable|preferences|6.99-|=True
preferences.gl_tearing|variable|preferences|6.99-|=False
preferences.high_contrast|variable||7.4-|=False
preferences.init|function||6.99-|()
preferences.init_mixers|function||6.99-|()
preferences.joymap|variable|||={}
preferences.language|variable|preferences||=None
preferences.maximized|variable||8.1-|=False
preferences.mobile_rollback_side|variable|preferences|6.99-|='disable'
preferences.mono_audio|variable||8.4-|=False
preferences.mouse_move|variable|preferences||=True
preferences.mute|variable|||={}
preferences.mute_volumes|variable||-6.18
preferences.pad_enabled|variable||6.99-|=True
preferences.performance_test|variable|||=True
preferences.physical_size|variable|||=None
preferences.renderer|variable|||='auto'
preferences.reset|function||8.2-|()
preferences.resource_path_translations|variable|translation|8.6-|={}
preferences.restore_window_position|variable|preferences|8.2-|=True
preferences.self_voicing|variable|||=False
preferences.self_voicing_volume_drop|variable||7.4-|=0.5
preferences.set_mixer|function|preferences|8.1-|(mixer, volume)
preferences.set_mute|function|preferences||(mixer, mute)
preferences.set_volume|function|||(mixer, volume)
preferences.show_empty_window|variable|preferences||=True
preferences.skip_after_choices|variable|preferences||=False
preferences.skip_unseen|variable|preferences||=False
preferences.system_cursor|variable|preferences|7.4-|=False
preferences.text_cps|variable|preferences||=0
preferences.transitions|variable|preferences||=2
preferences.tts_speed|variable|preferences|8.6-|=1.0
preferences.tts_voice|variable|preferences|8.6-|=None
preferences.using_afm_enable|variable|||=False
preferences.video_image_fallback|variable|preferences|6.99-|=False
preferences.virtual_size|variable||6.99-|=None
preferences.voice_after_game_menu|variable|preferences|8.1-|=False
preferences.voice_sustain|variable|preferences||=False
preferences.volume.main|variable|preferences
preferences.volume.music|variable|preferences
preferences.volume.sfx|variable|preferences
preferences.volume.voice|variable|preferences
preferences.volumes|variable|||={}
preferences.wait_voice|variable|preferences||=True
preferences.web_cache_preload|variable|preferences|8.1-|=False
preferences.window_position|variable||8.2-|=None
preferences.window_position_layout|variable||8.2-|=None
print|built-in
print_function|variable||7.0-
property|built-in
pushdown|variable||6.99-
pushleft|variable||6.99-
pushright|transition|transitions|6.99-
pushup|variable||6.99-
pygame_sdl2|namespace||7.4-
pystr|class||7.4-
python_dict|class|python
python_list|class|python||(iterable=..., /)|?
python_object|class|||()|?
python_set|class|python
quit|built-in
range|built-in
raw_input|built-in
reduce|built-in
reload|built-in
renpy|namespace
renpy.Any|class||8.0-|(*args, **kwargs)|?
renpy.BASELINE|variable||7.1-|=-65536
renpy.Backup|class|||()
renpy.Choice|class|statement_equivalents|8.3-|(value, /, *args, **kwargs)|(_value, *args, **kwargs)
renpy.Container|class|||(*args, **properties)|(focus=, default=, style=, _args=, tooltip=, default_focus=, **kwargs);(*args, **kwargs)
renpy.Displayable|class|cdd||(focus=None, default=False, style='default', _args=None, tooltip=None, default_focus=False, **properties)
renpy.Displayable.__init__|method|cdd||(**properties)|?
renpy.Displayable.event|method|cdd||(ev, x, y, st)|?
renpy.Displayable.per_interact|method|cdd||()|?
renpy.Displayable.place|method|cdd||(dest, x, y, width, height, surf, main=True)|?
renpy.Displayable.render|method|cdd||(width, height, st, at)|?
renpy.Displayable.visit|method|cdd||()|?
renpy.FetchError|class||8.2-|(message, exception=None)|?
renpy.IgnoreEvent|class|cdd
renpy.Keymap|class|||(replaces=None, activate_sound=None, capture=True, **keymap)
renpy.LastSay|class||8.2-|(who, what, args, kwargs)
renpy.MenuEntry|class||6.99-
renpy.Minigame|function|||(*args, **kwargs)
renpy.NamedTuple|variable||8.4-
renpy.PY2|variable||7.4-|=False
renpy.ParameterizedText|class|text||(style='default', **properties)
renpy.Render|class|cdd||(width, height)|?
renpy.Render.add_property|method|cdd||(name, value)|?
renpy.Render.add_shader|method|cdd||(shader)|?
renpy.Render.add_uniform|method|cdd||(name, value)|?
renpy.Render.blit|method|cdd||(source, pos, main=True)|?
renpy.Render.canvas|method|cdd||()|?
renpy.Render.get_size|method|cdd||()|?
renpy.Render.place|method|cdd||(d, x=0, y=0, width=None, height=None, st=None, at=None, render=None, main=True)|?
renpy.Render.subsurface|method|cdd||(rect)|?
renpy.Render.zoom|method|cdd||(xzoom, yzoom)|?
renpy.StatementInfo|class|other|8.6-|()|(node, tlid)
renpy.TEXT_DISPLAYABLE|variable||6.99-
renpy.TEXT_PARAGRAPH|variable||6.99-
renpy.TEXT_TAG|variable||6.99-
renpy.TEXT_TEXT|variable||6.99-
renpy.TagQuotingDict|class
renpy.TextShader|class||8.3-|(shader, uniforms, variable_types=None, extra_slow_time=0.0, extra_slow_duration=0.0, redraw=None, redraw_when_slow=0.0, include_default=True, adjust_function=None, adjust_name_map=None, doc=None)
renpy.VersionTuple|class||8.1-
renpy._LibExecFinder|class||8.4-|()
renpy._error|function||-8.2|(msg)
renpy._error_handlers|variable||-8.2|=[...]
renpy._file|variable||-7.3
renpy._find_image|function||7.4-|(layer, key, name, what)
renpy._object|class||8.0-8.3|()|?
renpy._platform|namespace||6.99-
renpy._renpy|namespace||8.4-
renpy.absolute_import|variable||7.4-
renpy.add_from|namespace||6.99-
renpy.add_layer|function|displaying_images|6.99-|(layer, above=None, below=None, menu_clear=True, sticky=None)
renpy.add_python_directory|function|other|6.99-|(path)
renpy.add_to_all_stores|function|other|7.4-|(name, value)
renpy.alt|function|self_voicing|8.2-|(s, translate=True, force=False)
renpy.android|variable|other||=False
renpy.angle|namespace||-7.3
renpy.annotations|variable||8.4-8.5
renpy.arch|variable||8.0-
renpy.arguments|namespace
renpy.ast|namespace
renpy.astsupport|namespace||8.4-
renpy.atl|namespace
renpy.atl_warper|function|||(f)
renpy.audio|namespace
renpy.audio.filter.Allpass|function|audio_filters|8.3-|(frequency=350, q=1.0)
renpy.audio.filter.AudioFilter|class||8.3-
renpy.audio.filter.Bandpass|function|audio_filters|8.3-|(frequency=350, q=1.0)
renpy.audio.filter.Biquad|class||8.3-|(kind, frequency=350, q=1.0, gain=0)
renpy.audio.filter.Comb|class|audio_filters|8.3-|(delay, filter=None, multiplier=1.0, wet=True)
renpy.audio.filter.Crossfade|class||8.3-|(filter1, filter2, duration=0.05)
renpy.audio.filter.Delay|class|audio_filters|8.3-|(delay)
renpy.audio.filter.DelayBuffer|class||8.3-|(delay, sample_rate, subchannels)
renpy.audio.filter.FilterList|class||8.3-|(filters)
renpy.audio.filter.Gain|function|audio_filters|8.3-|(db)
renpy.audio.filter.Highpass|function|audio_filters|8.3-|(frequency=350, q=1.0)
renpy.audio.filter.Highshelf|function|audio_filters|8.3-|(frequency=350, gain=0)
renpy.audio.filter.Lowpass|function|audio_filters|8.3-|(frequency=350, q=1.0)
renpy.audio.filter.Lowshelf|function|audio_filters|8.3-|(frequency=350, gain=0)
renpy.audio.filter.Mix|class|audio_filters|8.3-|(*filters)
renpy.audio.filter.Multiply|class|audio_filters|8.3-|(multiplier)
renpy.audio.filter.Notch|function|audio_filters|8.3-|(frequency=350, q=1.0)
renpy.audio.filter.Null|class|audio_filters|8.3-
renpy.audio.filter.Peaking|function|audio_filters|8.3-|(frequency=350, q=1.0, gain=0)
renpy.audio.filter.Reverb|function|audio_filters|8.3-|(resonance=0.5, dampening=880, wet=1.0, dry=1.0, delay_multiplier=1.0, delay_times=[0.0253, 0.0269, 0.029, 0.0307, 0.0322, 0.0338, 0.0353, 0.0367], delay_subchannel=0.001, allpass_frequences=[225, 556, 441, 341])
renpy.audio.filter.Sequence|class|audio_filters|8.3-|(*filters)
renpy.audio.filter.WetDry|class|audio_filters|8.3-|(filter, wet=1.0, dry=1.0)
renpy.audio.filter.to_audio_filter|function||8.3-|(o)
renpy.autoreload|variable|||=False
renpy.backup|variable
renpy.backup_blacklist|variable
renpy.basestring|variable||7.4-
renpy.bchr|function||7.4-|(i)|?
renpy.bits|variable||7.4-|=32
renpy.block_rollback|function|save_load_rollback||()|(purge=)
renpy.bootstrap|namespace
renpy.bord|function||7.4-|(s)|?
renpy.bytecode_version|variable|||=1
renpy.cPickle|namespace||-7.3
renpy.cache_pin|function|||(*args)
renpy.cache_unpin|function|||(*args)
renpy.call|function|statement_equivalents||(label, *args, from_current=False, **kwargs)|(label, *args, **kwargs)
renpy.call_in_new_context|function|label||(label, *args, **kwargs)
renpy.call_replay|function|rooms||(label, scope={})
renpy.call_screen|function|screen_python||(_screen_name, *args, _with_none=True, _mode='screen', **kwargs)|(_screen_name, *args, **kwargs)
renpy.call_stack_depth|function|label||()
renpy.callback|function|other|8.6-|(f=None, name=None, *, late=False)
renpy.can_fullscreen|function|other|8.2-|()
renpy.can_load|function|save_load_rollback||(filename, test=False)
renpy.can_rollback|function|save_load_rollback||()
renpy.can_show|function|displaying_images|6.99-|(name, layer=None, tag=None)
renpy.cancel_gesture|function|gesture|6.99-|()
renpy.capture_focus|function|other|8.0-|(name='default')
renpy.change_language|function|translation||(language, force=False, rebuild=False)
renpy.change_zorder|function|displaying_images|7.4-|(layer, tag, zorder)
renpy.character|namespace
renpy.check_image_attributes|function|displaying_images|6.99-|(tag, attributes)
renpy.check_permission|function|android|7.4-|(permission)
renpy.check_text_tags|function|cds||(s, check_unclosed=False)
renpy.checkpoint|function|save_load_rollback||(data=None, *, hard=True)|(data=, keep_rollback=, hard=)
renpy.choice_for_skipping|function|other||()
renpy.chr|function||7.4-|(i, /)|?
renpy.clear_attributes|function|displaying_images|8.1-|(tag, layer=None)
renpy.clear_capture_focus|function|other|8.0-|(name='default')
renpy.clear_game_runtime|function|other||()
renpy.clear_keymap_cache|function|keymap||()
renpy.clear_line_log|function||6.99-|()
renpy.clear_retain|function|other|8.2-|(layer='screens', prefix='_retain')
renpy.color|namespace||6.99-
renpy.compat|namespace||7.4-
renpy.config|namespace
renpy.confirm|function|other|8.2-|(message, **kwargs)
renpy.const|function|screen_optimization||(name)
renpy.context|function|label||()
renpy.context_dynamic|function|label||(*variables)
renpy.context_nesting_level|function|label||()
renpy.copy|namespace||-8.3
renpy.copy_images|function|displaying_images||(old, new)
renpy.copy_save|function|save_load_rollback|6.99-|(old, new)
renpy.count_dialogue_blocks|function|other||()
renpy.count_displayables_in_layer|function|||(layer)
renpy.count_newly_seen_dialogue_blocks|function|other|6.99-|()
renpy.count_seen_dialogue_blocks|function|other||()
renpy.cslots|namespace||8.4-
renpy.current_interact_type|function|||()
renpy.current_screen|function|screen_python||()
renpy.curried_call_in_new_context|function|label||(label=..., *args, **kwargs)
renpy.curried_do_reshow_say|function|||(who=..., what=..., interact=False, *args, **kwargs)
renpy.curried_invoke_in_new_context|function|label||(callable=..., *args, **kwargs)
renpy.curry|function|||(fn)
renpy.debug|namespace||6.99-
renpy.default_layer|function||6.99-|(layer, tag, expression=False)
renpy.defaultstore|namespace
renpy.define_screen|function|||(name, function, modal='False', zorder='0', tag=None, variant=None)|(*args, **kwargs)
renpy.diff_memory|function|other||(update=True, skip_constants=False)
renpy.display|namespace
renpy.display_menu|function|statement_equivalents||(items, *, interact=True, screen='choice', type='menu', _layer=None, args=None, kwargs=None)|(items, window_style=, interact=, with_none=, caption_style=, choice_style=, choice_chosen_style=, choice_button_style=, choice_chosen_button_style=, scope=, widget_properties=, screen=, type=, predict_only=, _layer=, _args=, _kwargs=, **kwargs)
renpy.display_notify|function|other|7.3-|(message)
renpy.display_reset|function||6.99-|()
renpy.display_say|function|||(who, what, show_function, interact, slow, afm, ctc, ctc_pause, ctc_position, all_at_once, cb_args, with_none, callback, type, checkpoint=True, ctc_timedpause=None, ctc_force=False, advance=True, multiple=None, dtt=None, retain=False)
renpy.displayable|function|cdd||(d, scope=None)
renpy.division|variable||7.4-
renpy.do_reshow_say|function|||(who, what, interact=False, *args, **kwargs)
renpy.dump|namespace
renpy.dynamic|function|label||(*variables, **kwargs)
renpy.easy|namespace
renpy.easy_displayable|function|||(d, none=False)
renpy.ecsign|namespace||8.6-
renpy.editor|namespace
renpy.emscripten|namespace|other|7.1-
renpy.emscripten.run_script|function|web||(script)|?
renpy.emscripten.run_script_int|function|web||(script)|?
renpy.emscripten.run_script_string|function|web||(script)|?
renpy.encryption|namespace||8.1-
renpy.end_interaction|function|cdd||(value)
renpy.end_replay|function|rooms||()
renpy.error|function|cds||(msg)
renpy.eval|function|||(code, globals=None, locals=None)|(source, globals=, locals=);(code, globals=, locals=)
renpy.eval_who|function||6.99-|(who, fast=None)
renpy.execute_default_statement|function||6.99-|(start=False)
renpy.execution|namespace
renpy.exists|function|file_python||(filename)
renpy.expand_predict|function||7.0-|(d)
renpy.experimental|variable||7.0-
renpy.exports|namespace
renpy.fetch|function|fetch|8.2-|(url, method=None, data=None, json=None, content_type=None, timeout=5, result='bytes', params=None, headers={})
renpy.fetch_emscripten|function||8.2-8.5|(url, method, data, content_type, timeout, headers)|(url, method, data, content_type, timeout);(url, method, data, content_type, timeout, headers)
renpy.fetch_pause|function||8.2-8.5|()
renpy.fetch_requests|function||8.2-8.5|(url, method, data, content_type, timeout, headers)|(url, method, data, content_type, timeout);(url, method, data, content_type, timeout, headers)
renpy.file|function|file_python||(fn, encoding=None)
renpy.filename_line_override|function|developer_tools|8.5-|(filename, line)|?
renpy.filter_text_tags|function|text|6.99-|(s, allow=None, deny=None)
renpy.first_utter_start|variable||-6.18|=True
renpy.fix_rollback|function|save_load_rollback||()
renpy.flush_cache_file|function|displaying_images|7.4-|(fn)
renpy.fnmatch|namespace||7.0-
renpy.focus_coordinates|function|other||()
renpy.force_autosave|function|other||(take_screenshot=False, block=False)
renpy.force_full_redraw|function|||()
renpy.free_memory|function|other||()
renpy.fsdecode|function|file_python||(s)
renpy.fsencode|function|file_python||(s, force=False)
renpy.full_restart|function|other||(transition=False, *, save=False)|(transition=, label=, target=, save=)
renpy.game|namespace
renpy.game_menu|function|||(screen=None)
renpy.gc|namespace||7.4-
renpy.get_adjustment|function|screen_python|6.99-|(bar_value)
renpy.get_all_labels|function|label||()
renpy.get_alternate_base|function||8.2-|(basedir, always=False)
renpy.get_at_list|function|statement_equivalents||(name, layer=None)|(name, layer=, camera=)
renpy.get_attributes|function|displaying_images|6.99-|(tag, layer=None, if_hidden=None)
renpy.get_autoreload|function|developer_tools||()
renpy.get_available_image_attributes|function||6.99-|(tag, attributes=())
renpy.get_available_image_tags|function|displaying_images|6.99-|()
renpy.get_clipboard_data|function|clipboard|8.6-|(mime_type)
renpy.get_clipboard_mime_types|function|clipboard|8.6-|()
renpy.get_clipboard_text|function|clipboard|8.6-|()
renpy.get_displayable|function|screen_python|7.4-|(screen, id, layer=None, base=False)
renpy.get_displayable_properties|function|screen_python|7.4-|(id, screen=None, layer=None)
renpy.get_editable_input_value|function||6.99-|()
renpy.get_fetch_progress|function|fetch|8.6-|()
renpy.get_filename_line|function|developer_tools||()
renpy.get_focus_rect|function||8.0-|(name='default')
renpy.get_game_runtime|function|other||()
renpy.get_hidden_tags|function|displaying_images|7.0-|(layer='master')
renpy.get_identifier_checkpoints|function|save_load_rollback|6.99-|(identifier)
renpy.get_image_bounds|function|displaying_images||(tag, width=None, height=None, layer=None)
renpy.get_image_load_log|function|other||(age=None)
renpy.get_line_log|function||6.99-|()
renpy.get_menu_args|function|other|7.1-|()
renpy.get_mode|function||6.99-|()
renpy.get_mouse_name|function|other|7.4-|(interaction=False)
renpy.get_mouse_names|function|other|8.5-|()
renpy.get_mouse_pos|function|other||()
renpy.get_on_battery|function|other|6.99-|()
renpy.get_ongoing_transition|function|other|8.3-|(layer=None)
renpy.get_ordered_image_attributes|function|displaying_images|6.99-|(tag, attributes=(), sort=None)
renpy.get_parse_errors|function|||()
renpy.get_physical_size|function|other||()
renpy.get_placement|function|displaying_images||(d)
renpy.get_refresh_rate|function|other|6.99-|(precision=5)
renpy.get_registered_image|function|displaying_images|7.0-|(name)
renpy.get_renderer_info|function|other|6.99-|()
renpy.get_reshow_say|function|||(**kwargs)
renpy.get_return_stack|function|label||()
renpy.get_roll_forward|function|||()
renpy.get_save_data|function|save_load_rollback|8.4-|(filename)
renpy.get_save_token_keys|function||8.1-|()
renpy.get_say_attributes|function|other||()
renpy.get_say_image_tag|function|displaying_images|7.0-|()
renpy.get_screen|function|screen_python||(name, layer=None, tag_only=False)
renpy.get_screen_docstring|function|screen_python|8.4-|(name, variant=None)
renpy.get_screen_variable|function|screen_python|8.2-|(name, *, screen=None, layer=None)|(name, screen=, layer=)
renpy.get_sdl_dll|function|other|7.4-|()
renpy.get_sdl_window_pointer|function|other|7.4-|()
renpy.get_showing_tags|function|displaying_images|6.99-|(layer='master', sort=False)
renpy.get_side_image|function|side_image||(prefix_tag, image_tag=None, not_showing=None, layer=None)
renpy.get_skipping|function|other|6.99-|()
renpy.get_statement_info|function|other|8.6-|()
renpy.get_statement_name|function|other|8.3-|()
renpy.get_style_preference|function|style||(preference)
renpy.get_texture_size|function||6.99-|()
renpy.get_transition|function|other||(layer=None)
renpy.get_translation_identifier|function|translation|8.1-|()
renpy.get_translation_info|function|translation|8.3-|(identifier=None, language=None)
renpy.get_tts_voices|function|self_voicing|8.6-|()
renpy.get_user_age|function|age|8.6-|()
renpy.get_widget|function|||(screen, id, layer=None, base=False)
renpy.get_widget_properties|function||6.99-|(id, screen=None, layer=None)
renpy.get_windows_version|function||6.99-8.3|()
renpy.get_zorder_list|function|displaying_images|7.4-|(layer)
renpy.gl|namespace||-8.3
renpy.gl2|namespace||7.1-
renpy.has_image|function|displaying_images|6.99-|(name, exact=False)
renpy.has_label|function|label||(name)
renpy.has_live2d|function|live2d|7.4-|()
renpy.has_screen|function|||(name)
renpy.hide|function|statement_equivalents||(name, layer=None)
renpy.hide_screen|function|screen_python||(tag, layer=None, immediately=False)
renpy.iconify|function|other||()
renpy.image|function|statement_equivalents||(name, d)
renpy.image_exists|function|||(name, exact=False)
renpy.image_size|function|file_python||(im)
renpy.imagemap|function|||(ground, selected, hotspots, unselected=None, overlays=False, style='imagemap', mouse='imagemap', with_none=None, **properties)
renpy.import_all|function|||()
renpy.import_cython|function||-7.3|()
renpy.importer|namespace||8.4-
renpy.importlib|namespace||8.4-
renpy.in_fixed_rollback|function|save_load_rollback||()
renpy.in_rollback|function|save_load_rollback||()
renpy.include_module|function|other|8.1-|(name)
renpy.input|function|input||(prompt, default='', allow=None, exclude='{}', length=None, pixel_width=None, screen='input', mask=None, copypaste=True, multiline=False, **kwargs)|(prompt, default=, allow=, exclude=, length=, with_none=, pixel_width=, screen=, mask=, copypaste=, multiline=, **kwargs)
renpy.invoke_in_main_thread|function|other|8.2-|(fn, *args, **kwargs)
renpy.invoke_in_new_context|function|label||(callable, *args, **kwargs)
renpy.invoke_in_thread|function|other||(fn, *args, **kwargs)
renpy.io|namespace||8.0-
renpy.ios|variable|other|6.99-|=False
renpy.is_in_test|function|other|8.5-|()
renpy.is_init_phase|function|other|7.3-|()
renpy.is_mouse_visible|function|other|7.4-|()
renpy.is_pixel_opaque|function|cdd|8.1-|(d, width, height, st, at, x, y)
renpy.is_seen|function|other||(ever=True)
renpy.is_seen_allowed|function|other|8.4-|()
renpy.is_selected|function|screen_python|6.99-|(action)
renpy.is_sensitive|function|screen_python|6.99-|(action)
renpy.is_skipping|function|other|7.1-|()
renpy.is_start_interact|function|other|6.99-|()
renpy.issubmodule|function||7.3-|(sub, module)
renpy.jump|function|statement_equivalents||(label)
renpy.jump_out_of_context|function|label||(label)
renpy.known_languages|function|translation||()
renpy.language_tailor|function|other||(chars, cls)
renpy.last_interact_type|function|||()
renpy.last_say|function|other|8.2-|()
renpy.launch_editor|function|||(filenames, line=1, transient=False)
renpy.layer_at_list|function|||(at_list, layer='master', reset=None, camera=False)
renpy.layer_has_transforms|function||8.4-|(layer)
renpy.lex_string|function|cds|8.4-|(text, filename='<string>', linenumber=1, advance=True)
renpy.lexer|namespace||8.1-
renpy.lexersupport|namespace||8.1-
renpy.libexec|variable||8.4-
renpy.license|variable|other|6.99-
renpy.lint|namespace
renpy.linux|variable|other||=False
renpy.list_files|function|file_python|6.99-|(common=False)
renpy.list_images|function|displaying_images|7.0-|()
renpy.list_saved_games|function|save_load_rollback||(regexp='.', fast=False)
renpy.list_slots|function|save_load_rollback||(regexp=None)
renpy.load|function|save_load_rollback||(filename)
renpy.load_image|function|cdd|6.99-|(im)
renpy.load_language|function||8.2-|(language)
renpy.load_module|function|other||(name)|(name, **kwargs)
renpy.load_rgba|function|cdd|8.1-|(data, size)
renpy.load_string|function|other||(s, filename='<string>')
renpy.load_surface|function|cdd|6.99-|(im)
renpy.loadable|function|file_python||(filename, directory=None, tl=True)
renpy.loaded_modules|variable||-8.2|=set()
renpy.loader|namespace
renpy.loadsave|namespace
renpy.log|function|developer_tools||(msg)
renpy.logfile|variable||-8.2|=None
renpy.macapp|variable||6.99-|=False
renpy.macintosh|variable|other||=False
renpy.main|namespace
renpy.map_event|function|cdd||(ev, keysym)
renpy.mark_audio_seen|function|audio|7.4-|(filename)
renpy.mark_audio_unseen|function|audio|7.4-|(filename)
renpy.mark_changed|function||8.5-|(name, variable)
renpy.mark_image_seen|function|displaying_images|7.4-|(name)
renpy.mark_image_unseen|function|displaying_images|7.4-|(name)
renpy.mark_label_seen|function|label|7.4-|(label)
renpy.mark_label_unseen|function|label|7.4-|(label)
renpy.mark_translation_seen|function||8.4-|(tlid)
renpy.mark_translation_unseen|function||8.4-|(tlid)
renpy.maximum_framerate|function|other|6.99-|(t)
renpy.memory|namespace
renpy.menu|function|||(items, set_expr, args=None, kwargs=None, item_arguments=None)
renpy.menu_args|variable||7.1-|=None
renpy.menu_kwargs|variable||7.1-|=None
renpy.minstore|namespace
renpy.mobile|variable|other|6.99-
renpy.mode|function||6.99-|(mode)
renpy.movie_cutscene|function|movie||(filename, delay=None, loops=0, stop_music=True)
renpy.movie_start_displayable|function|||(filename, size=None, loops=0)
renpy.movie_start_fullscreen|function|||(filename, size=None, loops=0)
renpy.movie_stop|function|||(clear=True, only_fullscreen=False)
renpy.munge|function|other||(name, filename=None)
renpy.munged_filename|function|||()
renpy.music|namespace
renpy.music.alias_channel|function|||(name, newname)
renpy.music.channel_defined|function|audio||(channel)
renpy.music.get_all_mixers|function|audio|6.99-|()
renpy.music.get_channel|function|||(name)
renpy.music.get_delay|function|||(time, channel='music')
renpy.music.get_duration|function|audio|6.99-|(channel='music')
renpy.music.get_loop|function|audio|7.4-|(channel='music')
renpy.music.get_pause|function|audio|6.99-|(channel='music')
renpy.music.get_playing|function|audio||(channel='music')
renpy.music.get_pos|function|audio|6.99-|(channel='music')
renpy.music.get_serial|function|||()
renpy.music.get_state|function|audio|8.6-|(channel='music')
renpy.music.is_music|function|||(channel)
renpy.music.is_playing|function|audio||(channel='music')
renpy.music.play|function|audio||(filenames, channel='music', loop=None, fadeout=None, synchro_start=None, fadein=0, tight=None, if_changed=False, relative_volume=1.0)
renpy.music.playable|function|||(filename, channel='music')
renpy.music.pump|function|audio|8.1-|()
renpy.music.queue|function|audio||(filenames, channel='music', loop=None, clear_queue=True, fadein=0, tight=None, relative_volume=1.0)
renpy.music.register_channel|function|audio||(name, mixer, loop=None, stop_on_mute=True, tight=False, file_prefix='', file_suffix='', buffer_queue=True, movie=False, framedrop=True)|(name, mixer=, loop=, stop_on_mute=, tight=, file_prefix=, file_suffix=, buffer_queue=, movie=, framedrop=, force=, synchro_start=, yuv_acceptable=)
renpy.music.seek|function|audio|8.6-|(position, channel='music')
renpy.music.set_audio_filter|function|audio|8.3-|(channel, audio_filter, replace=False, duration=0.016)
renpy.music.set_mixer|function|audio||(channel, mixer, default=False)
renpy.music.set_music|function|||(channel, flag, default=False)
renpy.music.set_pan|function|audio||(pan, delay, channel='music')
renpy.music.set_pause|function|audio|6.99-|(value, channel='music')
renpy.music.set_queue_empty_callback|function|audio||(callback, channel='music')
renpy.music.set_volume|function|audio||(volume, delay=0, channel='music')
renpy.music.stop|function|audio||(channel='music', fadeout=None)
renpy.music_start|function|||(filename, loops=True, fadeout=None, fadein=0)
renpy.music_stop|function|||(fadeout=None)
renpy.name_blacklist|variable
renpy.namedtuple|variable||8.1-8.3
renpy.newest_slot|function|save_load_rollback||(regexp=None)
renpy.nightly|variable||7.4-
renpy.not_const|function|screen_optimization||(name)
renpy.not_infinite_loop|function|other|6.99-|(delay)
renpy.notify|function|other||(message)
renpy.notl_file|function||6.99-|(fn)
renpy.object|namespace
renpy.official|variable||7.4-
renpy.old_battery|variable||6.99-8.2|=False
renpy.open|function||7.4-|(file, mode=..., buffering=..., encoding=..., errors=..., newline=..., closefd=..., opener=...)|?
renpy.open_file|function|file_python|8.0-|(fn, encoding=None, directory=None)
renpy.open_url|function|other|8.3-|(url)
renpy.os|namespace
renpy.parameter|namespace||8.2-
renpy.parser|namespace
renpy.parsersupport|namespace||6.99-8.0
renpy.partial|function|||(function, *args, **kwargs)
renpy.pause|function|statement_equivalents||(delay=None, *, predict=False, modal=True, hard=False)|(delay=, music=, with_none=, hard=, checkpoint=);(delay=, music=, with_none=, hard=, predict=, checkpoint=, modal=)
renpy.performance|namespace||6.99-
renpy.persistent|namespace
renpy.pickle|namespace||7.4-
renpy.placement|class|||(p)
renpy.platform|variable|||='Unknown'
renpy.play|function|audio||(filename, channel=None, **kwargs)|(filename, channel=, fadeout=, fadein=, tight=, loop=);(filename, channel=, **kwargs)
renpy.plog|function||6.99-|(depth, event, *args)|(level, even, *args);(depth, event, *args)
renpy.pop_call|function|label||()
renpy.pop_error_handler|function|||()
renpy.pop_return|function|||()
renpy.post_import|function|||()
renpy.predict|function|||(d)
renpy.predict_menu|function|||()
renpy.predict_say|function|||(who, what)
renpy.predict_screen|function|||(_screen_name, *args, **kwargs)
renpy.predict_show|function|||(name, layer=None, what=None, tag=None, at_list=[])
renpy.predict_show_display_say|function|||(who, what, who_args, what_args, window_args, image=False, two_window=False, side_image=None, screen=None, properties=None, **kwargs)
renpy.predicting|function|other|6.99-|()
renpy.preferences|namespace
renpy.print_function|variable||6.99-
renpy.profile_memory|function|other||(fraction=1.0, minimum=0, skip_constants=False)
renpy.profile_rollback|function|other||()
renpy.profile_screen|class|screen_optimization||(name, predict=False, show=False, update=False, request=False, time=False, debug=False, const=False)
renpy.proxies|variable||8.3-|={}
renpy.pure|function|screen_optimization||(fn)
renpy.push_error_handler|function|||(eh)
renpy.put_clipboard_data|function|clipboard|8.6-|(data_dict)
renpy.put_clipboard_image_file|function|clipboard|8.6-|(filename, absolute_path=False)
renpy.put_clipboard_text|function|clipboard|8.6-|(text)
renpy.put_clipboard_text_file|function|clipboard|8.6-|(filename, absolute_path=False)
renpy.py2analysis|namespace||8.0-8.3
renpy.py3analysis|namespace||8.0-8.3
renpy.pyanalysis|namespace
renpy.pydict|namespace||6.99-
renpy.pygame|namespace||8.5-
renpy.pygame_sdl2|namespace||6.99-
renpy.pystr|class||7.4-
renpy.python|namespace
renpy.queue_event|function|other||(name, up=False, **kwargs)
renpy.quit|function|other||(relaunch=False, status=0, save=False)
renpy.quit_event|function|other||()
renpy.random|variable
renpy.range|class||7.4-
renpy.re|namespace||6.99-
renpy.redraw|function|cdd||(d, when)
renpy.register_bmfont|function|text||(name=None, size=None, bold=False, italics=False, underline=False, filename=None)
renpy.register_mudgefont|function|text||(name=None, size=None, bold=False, italics=False, underline=False, filename=None, xml=None, spacewidth=10, default_kern=0, kerns={})
renpy.register_persistent|function|persistent||(field, func)
renpy.register_sfont|function|text||(name=None, size=None, bold=False, italics=False, underline=False, filename=None, spacewidth=10, baseline=None, default_kern=0, kerns={}, charset=...)|(name=, size=, bold=, italics=, underline=, filename=, spacewidth=, default_kern=, kerns=, charset=);(name=, size=, bold=, italics=, underline=, filename=, spacewidth=, baseline=, default_kern=, kerns=, charset=)
renpy.register_shader|function|model|7.3-|(name, **kwargs)
renpy.register_sl_displayable|function|screen_python|6.99-|(name, displayable, style, nchildren=0, scope=False, *, replaces=False, default_keywords={}, default_properties=True, unique=False)|(*args, **kwargs)
renpy.register_sl_statement|class|screen_python|6.99-|(name, children='many', screen=None)|(name, positional=, children=, screen=);(name, children=, screen=)
renpy.register_statement|function|cds||(name, parse=None, lint=None, execute=None, predict=None, next=None, scry=None, block=False, init=False, translatable=False, execute_init=None, init_priority=0, label=None, warp=None, translation_strings=None, force_begin_rollback=False, post_execute=None, post_label=None, predict_all=True, predict_next=None, execute_default=None, reachable=None)|(name, parse=, lint=, execute=, predict=, next=, scry=, block=, init=, translatable=, execute_init=, label=, warp=);(name, parse=, lint=, execute=, predict=, next=, scry=, block=, init=, translatable=, execute_init=, init_priority=, label=, warp=, translation_strings=, force_begin_rollback=, post_execute=, post_label=, predict_all=, predict_next=, execute_default=, reachable=)
renpy.register_style_preference|function|style||(preference, alternative, style, property, value)
renpy.register_textshader|function|textshaders|8.3-|(name, shaders=..., extra_slow_time=0.0, extra_slow_duration=0.0, redraw=None, redraw_when_slow=0.0, include_default=True, adjust_function=None, doc=None, **kwargs)
renpy.reload_all|function|||()
renpy.reload_script|function|developer_tools||()
renpy.rename_save|function|save_load_rollback||(old, new)
renpy.render|function|cdd||(d, width, height, /, st, at)|(d, widtho, heighto, st, at)
renpy.render_to_file|function|screenshot|8.3-|(d, filename, width=None, height=None, st=0.0, at=None, resize=False)
renpy.render_to_surface|function|screenshot|8.3-|(d, width=None, height=None, st=0.0, at=None, resize=False)
renpy.renpy|namespace
renpy.renpy_pure|function|||(fn)
renpy.request_permission|function|android|7.4-|(permission)
renpy.reset_all_contexts|function|label|8.2-|()
renpy.reset_physical_size|function|other|6.99-|()
renpy.reshow_say|function|||(**kwargs)
renpy.restart_interaction|function|other||()
renpy.retain_after_load|function|save_load_rollback||()
renpy.return_statement|function|statement_equivalents|6.99-|(value=None)
renpy.revertable|namespace||8.0-
renpy.roll_forward_core|function|||(value=None)
renpy.roll_forward_info|function|save_load_rollback||()
renpy.rollback|function|save_load_rollback||(force=False, checkpoints=1, defer=False, greedy=True, label=None, abnormal=True)|(force=, checkpoints=, defer=, greedy=, label=, abnormal=, current_label=)
renpy.round|function||8.0-|(number, ndigits=...)|?
renpy.run|function|screen_python|6.99-|(action)|(action, *args, **kwargs)
renpy.run_action|function|||(action)|(var, *args, **kwargs);(action, *args, **kwargs)
renpy.run_periodic|function|||(var, st)
renpy.run_unhovered|function|||(var)
renpy.safe_mode_checked|variable||6.99-|=False
renpy.save|function|save_load_rollback||(filename, extra_info='', *, extra_json=None)|(slotname, extra_info=, mutate_flag=, include_screenshot=, extra_json=)
renpy.save_persistent|function|persistent||()
renpy.savegame_suffix|variable|||='-LT1.save'
renpy.savelocation|namespace
renpy.savetoken|namespace||8.1-
renpy.say|function|statement_equivalents||(who, what, *args, **kwargs)|(who, what, interact=);(who, what, *args, **kwargs)
renpy.scan_saved_game|function|||(slotname)
renpy.scene|function|statement_equivalents||(layer=None, tag=None)
renpy.scene_lists|function|||(index=-1)
renpy.screenlang|namespace
renpy.screenshot|function|screenshot||(filename)
renpy.screenshot_to_bytes|function|screenshot|7.4-|(size)
renpy.script|namespace
renpy.script_version|variable|||=5003000
renpy.scriptedit|namespace||6.99-
renpy.scry|function|other||()
renpy.scry_say|function|||(who, what, scry)|(who, scry);(who, what, scry)
renpy.sdl_dll|variable||7.4-8.2|=False
renpy.seen_audio|function|audio||(filename)
renpy.seen_image|function|displaying_images||(name)
renpy.seen_label|function|label||(label)
renpy.seen_translation|function||8.4-|(tlid)
renpy.session|variable||6.99-|={}
renpy.set_autoreload|function|developer_tools||(autoreload)
renpy.set_editable_input_value|function||6.99-|(input_value, editable)
renpy.set_focus|function|screen_python|7.4-|(screen, id, layer='screens')
renpy.set_mouse_pos|function|other||(x, y, duration=0)
renpy.set_physical_size|function|other||(size)
renpy.set_return_stack|function|label||(stack)
renpy.set_screen_variable|function|screen_python|8.2-|(name, value, *, screen=None, layer=None)|(name, value, screen=, layer=)
renpy.set_style_preference|function|style||(preference, alternative)
renpy.set_tag_attributes|function|side_image|7.4-|(name, layer=None)
renpy.setup_modulefinder|function||-7.4|(modulefinder)
renpy.show|function|statement_equivalents||(name, at_list=[], layer=None, what=None, zorder=0, tag=None, behind=[], atl=None, **kwargs)|(name, at_list=, layer=, what=, zorder=, tag=, behind=, atl=, transient=, munge_name=)
renpy.show_display_say|function|||(who, what, who_args={}, what_args={}, window_args={}, image=False, side_image=None, two_window=False, two_window_vbox_properties={}, who_window_properties={}, say_vbox_properties={}, transform=None, variant=None, screen=None, layer=None, properties={}, multiple=None, retain=None, **kwargs)
renpy.show_layer_at|function|statement_equivalents||(at_list, layer='master', reset=None, camera=False)
renpy.show_screen|function|screen_python||(_screen_name, *args, _layer=None, _zorder=None, _tag=None, _widget_properties={}, _transient=False, **kwargs)|(_screen_name, *args, **kwargs)
renpy.showing|function|displaying_images||(name, layer=None)
renpy.shown_window|function|other||()
renpy.site|namespace||7.4-8.5
renpy.six|namespace
renpy.sl2|namespace
renpy.slot_json|function|save_load_rollback||(slotname)
renpy.slot_mtime|function|save_load_rollback||(slotname)
renpy.slot_screenshot|function|save_load_rollback||(slotname)
renpy.sound|namespace
renpy.sound.get_playing|function|audio||(channel='sound')
renpy.sound.is_playing|function|audio||(channel='sound')
renpy.sound.play|function|audio||(filename, channel='sound', fadeout=0, fadein=0, tight=False, loop=False, relative_volume=1.0, synchro_start=None)
renpy.sound.queue|function|audio||(filename, channel='sound', clear_queue=True, fadein=0, tight=False, loop=False, relative_volume=1.0)
renpy.sound.set_mixer|function|audio||(channel, mixer, default=False)
renpy.sound.set_pan|function|audio||(pan, delay, channel='sound')
renpy.sound.set_queue_empty_callback|function|audio||(callback, channel='music')
renpy.sound.set_volume|function|audio||(volume, delay=0, channel='sound')|(volume, channel=);(volume, delay=, channel=)
renpy.sound.stop|function|audio||(channel='sound', fadeout=0)
renpy.speak_extra_alt|function||8.2-|()
renpy.split_properties|function|other|6.99-|(properties, *prefixes)
renpy.start_predict|function|displaying_images||(*args)
renpy.start_predict_screen|function|screen_python||(_screen_name, *args, **kwargs)
renpy.statements|namespace
renpy.stop_predict|function|displaying_images||(*args)
renpy.stop_predict_screen|function|screen_python||(name)
renpy.stop_skipping|function|other|8.3-|()
renpy.stop_tts|function||8.5-|()
renpy.store|variable|||=None
renpy.str|class||7.4-
renpy.style|namespace
renpy.styleclass|namespace||-6.18
renpy.styledata|namespace||6.99-
renpy.substitute|function|text||(s, scope=None, translate=True)
renpy.substitutions|namespace
renpy.suspend_rollback|function|save_load_rollback|6.99-|(flag)
renpy.sys|namespace
renpy.tag_quoting_dict|variable
renpy.take_screenshot|function|save_load_rollback||()|(scale=, background=, keep_existing=)
renpy.test|namespace||6.99-
renpy.text|namespace
renpy.tfd|namespace||8.5-
renpy.threading|namespace
renpy.time|namespace
renpy.timeout|function|cdd||(seconds)
renpy.tobytes|function||7.4-|(s)|?
renpy.toggle_fullscreen|function|||()
renpy.toggle_music|function|||()
renpy.transform_text|function|text|7.0-|(s, function)
renpy.transition|function|other||(trans, layer=None, always=False, priority=0)|(trans, layer=, always=, force=, priority=)
renpy.translate_string|function|translation|7.4-|(s, language=...)
renpy.translation|namespace
renpy.try_compile|function|cds|7.2-|(where, expr, additional=None)
renpy.try_eval|function|cds|7.2-|(where, expr, additional=None)
renpy.type_blacklist|variable
renpy.types|namespace
renpy.typing|namespace||8.4-
renpy.uguu|namespace||7.4-
renpy.ui|namespace
renpy.unelide_filename|function|||(fn)
renpy.unicode|class||7.4-
renpy.unicode_literals|variable||7.4-
renpy.unlink_save|function|save_load_rollback||(filename)
renpy.unwatch|function|developer_tools|6.99-|(expr)
renpy.unwatchall|function||6.99-|()
renpy.update|namespace||8.2-
renpy.update_path|function||-8.3|()|(package);()
renpy.use_screen|function|||(_screen_name, *_args, **kwargs)
renpy.util|namespace||7.4-
renpy.utter_restart|function|||(keep_renderer=False)
renpy.variable_font_info|function|text|8.2-|(font)
renpy.variant|function|screen_python||(name)
renpy.vc_version|variable||-8.0
renpy.version|function|other||(tuple=False)
renpy.version_dict|variable||8.1-
renpy.version_name|variable|other
renpy.version_only|variable|other|6.99-
renpy.version_string|variable|other|6.99-
renpy.version_tuple|variable|other
renpy.versions|namespace||8.1-
renpy.vibrate|function|other||(duration)
renpy.warp|namespace
renpy.warp_to_line|function|developer_tools|8.1-|(warp_spec)
renpy.watch|function|developer_tools||(expr)|(expression, style=, **kwargs);(expr)
renpy.web_input|function||8.1-|(prompt, default='', allow=None, exclude='{}', length=None, mask=False)
renpy.webloader|namespace||7.4-
renpy.windows|variable|other||=False
renpy.with|function|||(trans, always=False)|?
renpy.with_statement|function|statement_equivalents||(trans, always=False)|(trans, always=, paired=, clear=)
renpy.write_log|function||6.99-|(s, *args)
repr|built-in
reset|transform|transforms
reversed|built-in
right|transform|transforms
round|built-in
save_name|variable|store_variables||=''
say|function|store_variables||(who, what, interact=True, *args, **kwargs)
set|built-in
setattr|built-in
slice|built-in
slideawaydown|variable
slideawayleft|transition|transitions
slideawayright|variable
slideawayup|variable
slidedown|variable
slideleft|transition|transitions
slideright|variable
slideup|variable
sorted|built-in
squares|transition|transitions
$|statement
IF|statement||8.1-
call|statement
call screen|statement
camera|statement||7.4-
default|statement||6.99-
define|statement
hide|statement
hide screen|statement
if|statement
image|statement
init|statement
init label|statement||6.99-
init offset|statement||6.99-
jump|statement
label|statement
layeredimage|statement||7.0-
menu|statement
nvl clear|statement
nvl hide|statement
nvl show|statement
pass|statement
pause|statement
play|statement
play music|statement
play sound|statement
python|statement
queue|statement
queue music|statement
queue sound|statement
return|statement
rpy monologue|statement||7.0-
rpy python|statement||7.4-
scene|statement
screen|statement
show|statement
show layer|statement
show screen|statement
stop|statement
stop music|statement
stop sound|statement
style|statement
testcase|statement||6.99-
testsuite|statement||8.5-
transform|statement
translate|statement
voice|statement
voice sustain|statement
while|statement
window auto|statement
window hide|statement
window show|statement
with|statement
staticmethod|built-in
store|variable
str|built-in
style|variable|||=None
activate_sound|style property|style_properties
adjust_spacing|style property|style_properties
align|style property|style_properties
alt|style property|style_properties
altruby_style|style property|style_properties
anchor|style property|style_properties
antialias|style property|style_properties
area|style property|style_properties
axis|style property|style_properties
background|style property|style_properties
bar_invert|style property|style_properties
bar_resizing|style property|style_properties
bar_vertical|style property|style_properties
base_bar|style property|style_properties
black_color|style property|style_properties
bold|style property|style_properties
bottom_bar|style property|style_properties
bottom_gutter|style property|style_properties
bottom_margin|style property|style_properties
bottom_padding|style property|style_properties
box_align|style property|style_properties
box_justify|style property|style_properties
box_reverse|style property|style_properties
box_wrap|style property|style_properties
box_wrap_spacing|style property|style_properties
caret|style property|style_properties
child|style property|style_properties
color|style property|style_properties
emoji_font|style property|style_properties
first_indent|style property|style_properties
first_spacing|style property|style_properties
fit_first|style property|style_properties
focus_mask|style property|style_properties
font|style property|style_properties
font_features|style property|style_properties
foreground|style property|style_properties
hinting|style property|style_properties
hover_sound|style property|style_properties
hyperlink_functions|style property|style_properties
instance|style property|style_properties
italic|style property|style_properties
justify|style property|style_properties
kerning|style property|style_properties
key_events|style property|style_properties
keyboard_focus|style property|style_properties
keyboard_focus_insets|style property|style_properties
language|style property|style_properties
layout|style property|style_properties
left_bar|style property|style_properties
left_gutter|style property|style_properties
left_margin|style property|style_properties
left_padding|style property|style_properties
line_leading|style property|style_properties
line_overlap_split|style property|style_properties
line_spacing|style property|style_properties
margin|style property|style_properties
maximum|style property|style_properties
min_width|style property|style_properties
minimum|style property|style_properties
mipmap|style property|style_properties
modal|style property|style_properties
mouse|style property|style_properties
newline_indent|style property|style_properties
offset|style property|style_properties
order_reverse|style property|style_properties
outline_scaling|style property|style_properties
outlines|style property|style_properties
padding|style property|style_properties
pos|style property|style_properties
prefer_emoji|style property|style_properties
reading_order|style property|style_properties
rest_indent|style property|style_properties
right_bar|style property|style_properties
right_gutter|style property|style_properties
right_margin|style property|style_properties
right_padding|style property|style_properties
ruby_line_leading|style property|style_properties
ruby_style|style property|style_properties
shaper|style property|style_properties
size|style property|style_properties
size_group|style property|style_properties
slow_abortable|style property|style_properties
slow_cps|style property|style_properties
slow_cps_multiplier|style property|style_properties
spacing|style property|style_properties
strikethrough|style property|style_properties
textalign|style property|style_properties
thumb|style property|style_properties
thumb_align|style property|style_properties
thumb_offset|style property|style_properties
thumb_shadow|style property|style_properties
top_bar|style property|style_properties
top_gutter|style property|style_properties
top_margin|style property|style_properties
top_padding|style property|style_properties
underline|style property|style_properties
unscrollable|style property|style_properties
vertical|style property|style_properties
xalign|style property|style_properties
xanchor|style property|style_properties
xcenter|style property|style_properties
xfill|style property|style_properties
xfit|style property|style_properties
xmargin|style property|style_properties
xmaximum|style property|style_properties
xminimum|style property|style_properties
xoffset|style property|style_properties
xpadding|style property|style_properties
xpos|style property|style_properties
xsize|style property|style_properties
xspacing|style property|style_properties
xycenter|style property|style_properties
xysize|style property|style_properties
yalign|style property|style_properties
yanchor|style property|style_properties
ycenter|style property|style_properties
yfill|style property|style_properties
yfit|style property|style_properties
ymargin|style property|style_properties
ymaximum|style property|style_properties
yminimum|style property|style_properties
yoffset|style property|style_properties
ypadding|style property|style_properties
ypos|style property|style_properties
ysize|style property|style_properties
yspacing|style property|style_properties
style.rebuild|function|style||()|?
sum|built-in
super|built-in
suppress_overlay|variable|||=False
sv|function|||(what, interact=True, **kwargs)
swing|variable||7.4-
sys|namespace
textshader|namespace||8.3-
textshader.adjust_duration|function||8.3-|(ts, u__duration, **kwargs)
theme|namespace
theme.OneOrTwoColor|function|||(image, color)
theme.a_white_tulip|function|||(widget='#c1c6d3', widget_hover='#d7dbe5', widget_text='#6b6b6b', widget_selected='#c1c6d3', disabled='#b4b4b4', disabled_text='#6b6b6b', label='#6b6b6b', frame='#9391c9', text_size=None, small_text_size=None, window=None, button_menu=None, mm_root='#ffffff', gm_root='#ffffff', regular_font='_theme_awt/Quicksand-Regular.ttf', bold_font='_theme_awt/Quicksand-Bold.ttf', **properties)
theme.a_white_tulip_bars|function|||(widget, widget_hover)
theme.a_white_tulip_buttons|function|||(text_size, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text, small, font='_theme_awt/Quicksand-Regular.ttf')
theme.a_white_tulip_frames|function|||(frame)
theme.a_white_tulip_labels|function|||(text_size, label)
theme.a_white_tulip_large_buttons|function|||(text_size, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text, small, font='_theme_awt/Quicksand-Regular.ttf')
theme.a_white_tulip_prompts|function|||(text_size, label)
theme.ancient|function|||()
theme.austen|function|||(widget=..., widget_hover=..., widget_text=..., widget_selected=..., disabled=..., disabled_text=..., label=..., frame=..., text_size=..., small_text_size=..., less_rounded=..., window=..., button_menu=..., rounded_window=..., outline_bars=..., mm_root=..., gm_root=...)|?
theme.austen_bars|function|||(widget, widget_hover)|?
theme.austen_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.austen_frames|function|||(less_rounded, frame)|?
theme.austen_labels|function|||(text_size, label)|?
theme.austen_large_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.austen_prompts|function|||(text_size, label)|?
theme.bordered|function|||(widget=..., widget_hover=..., widget_text=..., widget_selected=..., disabled=..., disabled_text=..., label=..., frame=..., text_size=..., small_text_size=..., less_rounded=..., window=..., button_menu=..., rounded_window=..., outline_bars=..., mm_root=..., gm_root=...)|?
theme.bordered_bars|function|||(widget, widget_hover)|?
theme.bordered_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.bordered_frames|function|||(less_rounded, frame)|?
theme.bordered_labels|function|||(text_size, label)|?
theme.bordered_large_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.bordered_prompts|function|||(text_size, label)|?
theme.button_menu|variable
theme.clear_bars|function|||()
theme.clear_buttons|function|||()
theme.clear_frames|function|||()
theme.clear_labels|function|||()
theme.clear_large_buttons|function|||()
theme.clear_prompts|function|||()
theme.crayon|function|||(widget=..., widget_hover=..., widget_text=..., widget_selected=..., disabled=..., disabled_text=..., label=..., frame=..., text_size=..., small_text_size=..., less_rounded=..., window=..., button_menu=..., rounded_window=..., outline_bars=..., mm_root=..., gm_root=...)|?
theme.crayon_bars|function|||(widget, widget_hover)|?
theme.crayon_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.crayon_frames|function|||(less_rounded, frame)|?
theme.crayon_labels|function|||(text_size, label)|?
theme.crayon_large_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.crayon_prompts|function|||(text_size, label)|?
theme.diamond|function|||(widget=..., widget_hover=..., widget_text=..., widget_selected=..., disabled=..., disabled_text=..., label=..., frame=..., text_size=..., small_text_size=..., less_rounded=..., window=..., button_menu=..., rounded_window=..., outline_bars=..., mm_root=..., gm_root=...)|?
theme.diamond_bars|function|||(widget, widget_hover)|?
theme.diamond_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.diamond_frames|function|||(less_rounded, frame)|?
theme.diamond_labels|function|||(text_size, label)|?
theme.diamond_large_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.diamond_prompts|function|||(text_size, label)|?
theme.glow|function|||(widget=..., widget_hover=..., widget_text=..., widget_selected=..., disabled=..., disabled_text=..., label=..., frame=..., text_size=..., small_text_size=..., less_rounded=..., window=..., button_menu=..., rounded_window=..., outline_bars=..., mm_root=..., gm_root=...)|?
theme.glow_bars|function|||(widget, widget_hover)|?
theme.glow_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.glow_frames|function|||(less_rounded, frame)|?
theme.glow_labels|function|||(text_size, label)|?
theme.glow_large_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.glow_prompts|function|||(text_size, label)|?
theme.image_buttons|function|||(d)
theme.image_labels|function|||(d)
theme.marker|function|||(widget=..., widget_hover=..., widget_text=..., widget_selected=..., disabled=..., disabled_text=..., label=..., frame=..., text_size=..., small_text_size=..., less_rounded=..., window=..., button_menu=..., rounded_window=..., outline_bars=..., mm_root=..., gm_root=...)|?
theme.marker_bars|function|||(widget, widget_hover)|?
theme.marker_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.marker_frames|function|||(less_rounded, frame)|?
theme.marker_labels|function|||(text_size, label)|?
theme.marker_large_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.marker_prompts|function|||(text_size, label)|?
theme.outline|function|||(inside='#fff', idle='#e66', hover='#48f', selected='#84f', insensitive='#ccc', label='#484', prompt='#484', background='#fee', large_button='#fff8f8', text_size=22, small_text_size=16)
theme.outline_bars|function|||(inside, idle, hover)
theme.outline_buttons|function|||(inside, idle, hover, selected, insensitive, text_size)
theme.outline_frames|function|||()
theme.outline_labels|function|||(inside, label, text_size)
theme.outline_large_buttons|function|||(inside, idle, hover, selected, insensitive, text_size, large_button)
theme.outline_prompts|function|||(inside, prompt, text_size)
theme.regal|function|||(widget=..., widget_hover=..., widget_text=..., widget_selected=..., disabled=..., disabled_text=..., label=..., frame=..., text_size=..., small_text_size=..., less_rounded=..., window=..., button_menu=..., rounded_window=..., outline_bars=..., mm_root=..., gm_root=...)|?
theme.regal_bars|function|||(widget, widget_hover)|?
theme.regal_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.regal_frames|function|||(less_rounded, frame)|?
theme.regal_labels|function|||(text_size, label)|?
theme.regal_large_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.regal_prompts|function|||(text_size, label)|?
theme.roundrect|function|||(widget=..., widget_hover=..., widget_text=..., widget_selected=..., disabled=..., disabled_text=..., label=..., frame=..., text_size=..., small_text_size=..., less_rounded=..., window=..., button_menu=..., rounded_window=..., outline_bars=..., mm_root=..., gm_root=...)|?
theme.roundrect_bars|function|||(widget, widget_hover)|?
theme.roundrect_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.roundrect_frames|function|||(less_rounded, frame)|?
theme.roundrect_labels|function|||(text_size, label)|?
theme.roundrect_large_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.roundrect_prompts|function|||(text_size, label)|?
theme.roundrect_red|variable
theme.threeD|function|||(widget=..., widget_hover=..., widget_text=..., widget_selected=..., disabled=..., disabled_text=..., label=..., frame=..., text_size=..., small_text_size=..., less_rounded=..., window=..., button_menu=..., rounded_window=..., outline_bars=..., mm_root=..., gm_root=...)|?
theme.threeD_bars|function|||(widget, widget_hover)|?
theme.threeD_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.threeD_frames|function|||(less_rounded, frame)|?
theme.threeD_labels|function|||(text_size, label)|?
theme.threeD_large_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.threeD_prompts|function|||(text_size, label)|?
theme.tv|function|||(widget=..., widget_hover=..., widget_text=..., widget_selected=..., disabled=..., disabled_text=..., label=..., frame=..., text_size=..., small_text_size=..., less_rounded=..., window=..., button_menu=..., rounded_window=..., outline_bars=..., mm_root=..., gm_root=...)|?
theme.tv_bars|function|||(widget, widget_hover)|?
theme.tv_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.tv_frames|function|||(less_rounded, frame)|?
theme.tv_labels|function|||(text_size, label)|?
theme.tv_large_buttons|function|||(text_size, less_rounded, widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)|?
theme.tv_prompts|function|||(text_size, label)|?
tobytes|function||7.4-|(s)|?
toggle_skipping|function|||()
top|transform|transforms
topleft|transform|transforms
topright|transform|transforms
additive|transform property|transform_properties
align|transform property|transform_properties
alignaround|transform property|transform_properties
alpha|transform property|transform_properties
anchor|transform property|transform_properties
anchorangle|transform property|transform_properties
anchoraround|transform property|transform_properties
anchorradius|transform property|transform_properties
angle|transform property|transform_properties
around|transform property|transform_properties
blend|transform property|model
blur|transform property|transform_properties
corner1|transform property|transform_properties
corner2|transform property|transform_properties
crop|transform property|transform_properties
crop_relative|transform property|transform_properties
delay|transform property|transform_properties
events|transform property|transform_properties
fit|transform property|transform_properties
fps|transform property|transform_properties
matrixanchor|transform property|3dstage
matrixcolor|transform property|transform_properties
matrixtransform|transform property|3dstage
maxsize|transform property|transform_properties
mesh|transform property|model
mesh_pad|transform property|model
nearest|transform property|transform_properties
offset|transform property|transform_properties
orientation|transform property|3dstage
perspective|transform property|3dstage
point_to|transform property|3dstage
pos|transform property|transform_properties
radius|transform property|transform_properties
rotate|transform property|transform_properties
rotate_pad|transform property|transform_properties
shader|transform property|model
show_cancels_hide|transform property|transform_properties
size|transform property|transform_properties
subpixel|transform property|transform_properties
transform_anchor|transform property|transform_properties
xalign|transform property|transform_properties
xanchor|transform property|transform_properties
xcenter|transform property|transform_properties
xoffset|transform property|transform_properties
xpan|transform property|transform_properties
xpos|transform property|transform_properties
xrotate|transform property|3dstage
xsize|transform property|transform_properties
xtile|transform property|transform_properties
xycenter|transform property|transform_properties
xysize|transform property|transform_properties
xzoom|transform property|transform_properties
yalign|transform property|transform_properties
yanchor|transform property|transform_properties
ycenter|transform property|transform_properties
yoffset|transform property|transform_properties
ypan|transform property|transform_properties
ypos|transform property|transform_properties
yrotate|transform property|3dstage
ysize|transform property|transform_properties
ytile|transform property|transform_properties
yzoom|transform property|transform_properties
zoom|transform property|transform_properties
zpos|transform property|3dstage
zrotate|transform property|3dstage
zzoom|transform property|3dstage
truecenter|transform|transforms
tuple|built-in
type|built-in
ui|namespace
ui.Action|action
ui.Addable|class
ui.BarValue|class
ui.ChildOrFixed|class|||(style_prefix)|(style_group);(style_prefix)
ui.Choice|class||8.3-|(value, /, *args, **kwargs)|(_value, *args, **kwargs)
ui.ChoiceActionBase|action|||(label, value, location=None, block_all=None, sensitive=True, args=None, kwargs=None)
ui.ChoiceJump|action|save_load_rollback||(label, value, location=None, block_all=None, sensitive=True, args=None, kwargs=None)
ui.ChoiceReturn|action|save_load_rollback||(label, value, location=None, block_all=None, sensitive=True, args=None, kwargs=None)
ui.Detached|class|||(style_prefix)|(style_group);(style_prefix)
ui.Imagemap|class|||(insensitive, idle, selected_idle, hover, selected_hover, selected_insensitive, alpha, cache)
ui.Layer|class|||(name)
ui.Many|class|||(displayable, imagemap, style_prefix)|(displayable, imagemap, style_group);(displayable, imagemap, style_prefix)
ui.NoStyleGroupGiven|variable||-6.18
ui.NoStylePrefixGiven|variable||6.99-
ui.One|class|||(displayable, style_prefix)|(displayable, style_group);(displayable, style_prefix)
ui.Optional|variable||8.0-8.1
ui.VIEWPORT_SIZE|variable||6.99-|=32767
ui.Wrapper|class|||(function, one=False, many=False, imagemap=False, replaces=False, style=None, **kwargs)
ui.add|function
ui.add_tag|variable|||=None
ui.adjustment|class|||(range=1, value=0, step=None, page=None, changed=None, adjustable=None, ranged=None, force_step=False, raw_changed=None)
ui.at|function|||(transform)
ui.at_stack|variable|||=[]
ui.autobar|function
ui.autobar_interpolate|function|||(range=..., start=..., end=..., time=..., st=..., at=..., **properties)
ui.bar|function
ui.button|function
ui.callsinnewcontext|function|||(*args, **kwargs)
ui.child_or_fixed|function|||()
ui.clear|function|||()
ui.close|function|||()|(d=)
ui.combine_style|function||6.99-|(style_prefix, style_suffix)
ui.conditional|function
ui.context_enter|function|||(w)
ui.context_exit|function|||(w)
ui.default_fixed|function||6.99-
ui.detached|function|||()
ui.drag|function
ui.draggroup|function
ui.fixed|function
ui.frame|function
ui.gamemenus|function|||(*args)
ui.grid|function
ui.hbox|function
ui.hotbar|function
ui.hotspot|function|||(*args, **kwargs)
ui.hotspot_with_child|function
ui.image|function
ui.imagebutton|function
ui.imagemap|function
ui.imagemap_compat|function|||(ground, selected, hotspots, unselected=None, style='imagemap', button_style='hotspot', **properties)
ui.imagemap_stack|variable|||=[]
ui.implicit_add|function
ui.input|function
ui.interact|function|screen_python||(*, roll_forward=None, mouse=None)|(type=, roll_forward=, **kwargs)
ui.invokesinnewcontext|function|||(*args, **kwargs)
ui.is_selected|function|||(action)|(clicked);(action)
ui.is_sensitive|function|||(action)|(clicked);(action)
ui.jumps|function|||(label=..., transition=None)
ui.jumpsoutofcontext|function|||(label=...)
ui.k|variable
ui.key|function
ui.keymap|function
ui.label|function
ui.layer|function|||(name)
ui.menu|function|||(menuitems, style='menu', caption_style='menu_caption', choice_style='menu_choice', choice_chosen_style='menu_choice_chosen', choice_button_style='menu_choice_button', choice_chosen_button_style='menu_choice_chosen_button', location=None, focus=None, default=False, **properties)
ui.mousearea|function
ui.null|function
ui.on|function
ui.pausebehavior|function
ui.prefixed_style|function||6.99-|(style_suffix)
ui.remove|function|||(d)
ui.remove_above|function|||(d)
ui.reopen|function|||(w, clear)
ui.reset|function|||()
ui.returns|function|||(v=...)
ui.saybehavior|function
ui.screen|variable|||=None
ui.screen_id|function||6.99-|(id_, d)
ui.scrollbar|function
ui.side|function
ui.sizer|function
ui.slider|function
ui.soundstopbehavior|function
ui.stack|variable|||=[]
ui.style_group_style|function||-6.18|(s, style_group)
ui.tag|function|||(name)
ui.text|function
ui.textbutton|function
ui.timer|function
ui.transform|function
ui.v|variable
ui.vbar|function
ui.vbox|function
ui.viewport|function|||(**properties)|(scrollbars=, **kwargs)
ui.viewport_common|function||6.99-|(vpfunc, _spacing_to_side, scrollbars=None, **properties)
ui.vpgrid|function||6.99-|(**properties)
ui.vscrollbar|function
ui.vslider|function
ui.window|function
unichr|built-in
unicode|built-in
unicode_literals|variable||7.4-
updater|namespace
updater.DEFERRED_UPDATE_FILE|variable||-8.3
updater.DEFERRED_UPDATE_LOG|variable||-8.3
updater.DELETED|variable||8.0-8.3
updater.Update|action|updater||(*args, **kwargs)
updater.UpdateCancelled|class
updater.UpdateError|class
updater.UpdateVersion|function|updater||(url, check_interval=..., simulate=None, **kwargs)
updater.Updater|class|updater||(url, base=None, force=False, public_key=None, simulate=None, add=[], restart=True, check_only=False, confirm=True, patch=True, prefer_rpu=True, size_only=False, allow_empty=False, done_pause=True, allow_cancel=True)
updater.can_update|function|updater||(base=None)
updater.checked|variable|||=set()
updater.continue_game_download|function|downloader|8.2-|(screen='downloader')
updater.downloader|variable||8.2-|=None
updater.downloader_kwargs|variable||8.2-|=None
updater.fsencode|function||-8.5|(s, force=False)
updater.get_installed_packages|function|updater||(base=None)
updater.get_installed_state|function||7.0-|(base=None)
updater.installed_packages_cache|variable||-6.99|=None
updater.installed_state_cache|variable||7.0-|=None
updater.process_deferred|function||-8.3|()
updater.process_deferred_line|function||-8.3|(l)
updater.process_deleted|function||8.0-8.3|()
updater.start_game_download|function|downloader|8.2-|(url, **kwargs)
updater.update|function|updater||(url, base=None, force=False, public_key=None, simulate=None, add=[], restart=True, confirm=True, patch=True, prefer_rpu=True, allow_empty=False, done_pause=True, allow_cancel=True, screen='updater')
updater.update_command|function|||()
updater.urlopen|function||7.4-|(url)
updater.urlretrieve|function||7.4-|(url, fn)
updater.zsync_path|function||-8.5|(command)
vars|built-in
vcentered|variable
voice|function|voice||(filename, tag=None)
voice_can_replay|function|voice||()
voice_replay|function|voice||()
voice_sustain|function|voice||(ignored='', **kwargs)
vpunch|transition|transitions
wavedash|namespace||8.6-
wavedash.AVATAR_SIZE_LARGE|variable||8.6-|=256
wavedash.AVATAR_SIZE_MEDIUM|variable||8.6-|=128
wavedash.AVATAR_SIZE_SMALL|variable||8.6-|=64
wavedash.CLOUD_POLL_INTERVAL_MS|variable||8.6-|=50
wavedash.CLOUD_PULL_TIMEOUT_S|variable||8.6-|=30.0
wavedash.CLOUD_SAVE_FILE|variable||8.6-|='/savegames.zip'
wavedash.cloud_extract|function||8.6-|()
wavedash.cloud_pull|function||8.6-|()
wavedash.cloud_push|function||8.6-|(slotname=None)
wavedash.display_start_callback|function||8.6-|()|?
wavedash.event_listeners|variable||8.6-|=[]
wavedash.get_achievement|function||8.6-|(identifier)
wavedash.get_launch_params|function||8.6-|()
wavedash.get_stat|function||8.6-|(identifier)
wavedash.get_user_avatar_url|function||8.6-|(user_id, size=...)
wavedash.get_user_id|function||8.6-|()
wavedash.get_username|function||8.6-|(user_id=None)
wavedash.is_active|variable||8.6-|=False
wavedash.set_achievement|function||8.6-|(identifier)
wavedash.set_stat|function||8.6-|(identifier, value)
wavedash.toggle_overlay|function||8.6-|()
wipedown|variable
wipeleft|transition|transitions
wiperight|variable
wipeup|variable
with_statement|variable||7.4-
xrange|built-in
zip|built-in
zoomin|transition|transitions
zoominout|transition|transitions
zoomout|transition|transitions`;
