const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** What Python 2 and 3 and Ren'Py 6 to 8 define for every game. Names that start with `_` are never reported. */
export const ENGINE_NAMES = setOf(`
ADVCharacter ADVSpeaker Action AddToSet Alpha AlphaBlend AlphaDissolve AlphaMask AnimatedValue Animation
ArithmeticError AssertionError At Attribute AttributeError AudioData AudioPositionValue Bar BarValue BaseException
BaseExceptionGroup BlockingIOError Borders BrightnessMatrix BrokenPipeError BufferError Button BytesWarning Call
CallInNewContext CallableValue Camera CaptureFocus ChangeResourcePathTranslation Character ChildProcessError
ClearFocus Color ColorMatrix ColorizeMatrix ComposeTransition Composite Condition ConditionGroup ConditionSwitch
Confirm ConnectionAbortedError ConnectionError ConnectionRefusedError ConnectionResetError Continue ContrastMatrix
CopyToClipboard Crop CropMove CurrentScreenName CycleDict CycleField CycleLocalVariable CycleScreenVariable
CycleVariable DeprecationWarning DictEquality DictInputValue DictValue DisableAllInputValues Dissolve DownloadSync
Drag DragGroup DynamicCharacter DynamicDisplayable DynamicImage EOFError EditFile Ellipsis EncodingWarning EndReplay
EnvironmentError Exception ExceptionGroup ExecJS FactorZoom Fade FetchProgressValue FieldEquality FieldInputValue
FieldValue FileAction FileCurrentPage FileCurrentScreenshot FileDelete FileExistsError FileJson FileLoad FileLoadable
FileNewest FileNotFoundError FilePage FilePageName FilePageNameInputValue FilePageNext FilePagePrevious FileSave
FileSaveName FileScreenshot FileSlotName FileTakeScreenshot FileTime FileUsedSlots Fixed Flatten FloatingPointError
FontGroup Frame Function FutureWarning GLTFModel Gallery GamepadCalibrate GamepadExists GeneratorExit
GetCharacterVolume GetFocusRect GetMixer GetTooltip Grid HBox HasSideImage Help Hide HideInterface HistoryEntry
HueMatrix IOError IdentityMatrix If Image ImageButton ImageDissolve ImageReference ImportError ImportWarning
IncrementDict IncrementField IncrementLocalVariable IncrementScreenVariable IncrementVariable IndentationError
IndexError Input InputValue InterruptedError InvertMatrix InvertSelected IsADirectoryError Jump KeyError
KeyboardInterrupt Language Layer LayeredImage LayeredImageProxy Layout Live2D LiveComposite LiveCrop LiveTile
LocalVariableInputValue LocalVariableValue LookupError MainMenu Matrix MemoryError MixerValue Model
ModuleNotFoundError Motion MouseDisplayable MouseMove Move MoveFactory MoveIn MoveOut MoveTransition Movie
MultiPersistent MultiRevertable MultipleTransition MusicRoom NVLCharacter NVLSpeaker NameError NoRollback NoneType
NotADirectoryError NotImplemented NotImplementedError Notify Null NullAction OSError OffsetMatrix OldMoveTransition
OpacityMatrix OpenDirectory OpenURL OverflowError PY2 Pan ParameterizedText Particles Pause PauseAudio
PendingDeprecationWarning PermissionError Pixellate Placeholder Play PlayCharacterVoice Position Preference
ProcessLookupError PushMove Queue QueueEvent QuickLoad QuickSave Quit RecursionError ReferenceError RemoveFromSet
Replay ResourceWarning RestartStatement Return Revolve RevolveInOut RollForward Rollback RollbackToIdentifier
RotateMatrix RotoZoom RoundRect RuntimeError RuntimeWarning SaturationMatrix ScaleMatrix ScreenVariableInputValue
ScreenVariableValue Screenshot Scroll SelectedIf SensitiveIf SepiaMatrix Set SetCharacterVolume SetDict SetField
SetLocalVariable SetMixer SetMute SetScreenVariable SetVariable SetVoiceMute Show ShowMenu ShowTransient ShowingSwitch
SideImage SizeZoom Skip SlottedNoRollback SnowBlossom Solid Speaker SplineMatrix SplineMotion Sprite SpriteManager
Start StaticValue Stop StopAsyncIteration StopIteration Style StylePreference SubTransition Swing SyntaxError
SyntaxWarning SystemError SystemExit TabError Text TextButton Tile TimeoutError TintMatrix ToggleDict ToggleField
ToggleFocus ToggleLocalVariable ToggleMute ToggleScreen ToggleScreenVariable ToggleSetMembership ToggleVariable
ToggleVoiceMute Tooltip Transform TransformMatrix TypeError UnboundLocalError UnicodeDecodeError UnicodeEncodeError
UnicodeError UnicodeTranslateError UnicodeWarning UploadSync UserWarning VBox ValueError VariableInputValue
VariableValue Viewport VoiceInfo VoiceReplay Warning Window WindowsError With XScrollValue YScrollValue
ZeroDivisionError Zoom ZoomInOut abs absolute absolute_import achievement adv adv_narrator aiter all alt anext anim
any ascii audio basestring bchr bin blinds bool bord breakpoint bubble build bytearray bytes callable center centered
chr classmethod cmp color compile complex config default default_mouse default_transition defaultdict define delattr
dict dir director dissolve division divmod ease easeinbottom easeinleft easeinright easeintop easeoutbottom
easeoutleft easeoutright easeouttop enumerate eval exec execfile exit extend fade file filter float format frozenset
getattr globals gui hasattr hash hex hpunch hyperlink_function hyperlink_sensitive hyperlink_styler iap icon id im
input int irisin irisout isinstance issubclass iter layeredimage layout left len library list locals long main_menu
map max memoryview menu min mouse_visible move move_transitions moveinbottom moveinleft moveinright moveintop
moveoutbottom moveoutleft moveoutright moveouttop name_only narrator next nvl nvl_clear nvl_clear_next nvl_erase
nvl_hide nvl_list nvl_menu nvl_narrator nvl_show nvl_show_core nvl_variant nvl_window object oct offscreenleft
offscreenright old_move_transitions open ord os persistent pixellate position pow predict_menu predict_say preferences print
print_function property pushdown pushleft pushright pushup pygame_sdl2 pystr python_dict python_list python_object
python_set quit range raw_input re reduce renpy repr reset reversed right round save_name say set setattr slice
slideawaydown slideawayleft slideawayright slideawayup slidedown slideleft slideright slideup sorted squares
staticmethod store str style sum super suppress_overlay sv swing sys textshader theme tobytes toggle_skipping top
topleft topright translate_define translate_font truecenter tuple type ui unichr unicode unicode_literals updater vars
vcentered voice voice_can_replay voice_replay voice_sustain vpunch wavedash wipedown wipeleft wiperight wipeup
with_statement xrange zip zoomin zoominout zoomout
`);

export const ENGINE_SPEAKERS = setOf(
  "adv adv_narrator alt centered extend name_only narrator nvl nvl_narrator sv vcentered",
);
export const ENGINE_SCREENS = setOf("downloader gallery_navigation iconbutton notify updater");

/** The engine goes to these by itself, if a game has them. */
export const SPECIAL_LABELS = setOf(`
after_load after_warp before_load before_main_menu confirm_quit enter_game_menu game_menu hide_windows main_menu quit
splashscreen start
`);

/** Labels that the menus of Ren'Py 6 bring along. */
export const ENGINE_LABELS = setOf(
  "joystick_preferences_screen load_screen main_menu_screen preferences_screen save_screen",
);

export const PYTHON_WORDS = setOf(`
False None True and as assert async await break class continue def del elif else except finally for from global if
import in is lambda nonlocal not or pass raise return try while with yield
`);

export const PAIRED_TAGS = setOf(
  "a alpha alt art axis b color cps feature font horiz i instance k noalt outlinecolor plain rb rt s shader size u vert",
);
export const SINGLE_TAGS = setOf("clear done fast image nw p space vspace w");
