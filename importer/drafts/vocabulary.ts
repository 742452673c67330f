/** The words by which a draft's lines are told apart. A language that is not here gets narration. */
const anyOf = (list: string): string => `(?:${list.trim().split(/\s+/).join("|")})`;

const DIVISION = anyOf(`
  scene chapter act part episode scène chapitre acte partie szene kapitel akt teil escena capítulo
  acto parte cena scena capitolo atto сцена глава часть акт действие розділ rozdział`);

const NUMBER = anyOf(`
  \\d+[a-z]?(?:[.-]\\d+)* [ivxlc]+ one two three four five six seven eight nine ten eleven twelve
  \\p{L}+teen (?:twenty|thirty|forty|fifty)(?:-\\p{L}+)?
  перв\\p{L}+ втор\\p{L}+ трет\\p{L}+ четв\\p{L}+ пят\\p{L}+`);

const UNNUMBERED = anyOf(`
  prologue epilogue interlude prolog epilog prólogo epílogo пролог эпилог 序章 终章 終章 尾声 楔子
  プロローグ エピローグ 프롤로그 에필로그`);

const THEN_TITLE = "(?:\\s*[:：.)—–]|\\s+-|$)";

/** `Scene 1: The pier`, `CHAPTER IV`, `Prologue`, `第一章 雨`. */
export const HEADING = new RegExp(
  `^(?:(?:${DIVISION}\\s+#?${NUMBER}|${UNNUMBERED})${THEN_TITLE}|(?:scene|chapter):\\s*\\S` +
    "|第\\s*[\\d一二三四五六七八九十百千零〇两０-９]+\\s*[章幕场場节節回話话](?:\\s|[:：、]|$)" +
    "|[场場]景\\s*[\\d一二三四五六七八九十]+|제\\s*\\d+\\s*[장화막](?:\\s|[:.]|$))",
  "iu",
);

/** `Chapter 3 The Pier`, with nothing between the number and the title. */
export const RUN_ON_HEADING = new RegExp(`^${DIVISION}\\s+${NUMBER}\\s+(?=\\S)`, "iu");

/** The headings that hold scenes. */
export const CHAPTER =
  /^(?!scene|scène|szene|escena|cena|scena|сцена|[场場]景|第.{1,6}[场場节節])/i;

/** A screenplay's `INT. KITCHEN - NIGHT`. */
export const SLUG_LINE = /^(?:\d+[A-Z]?\.? )?(?:INT|EXT|EST|INT\.?\/EXT|I\/E|ИНТ|НАТ)[. ]/;

export const TRANSITION =
  /^(?:[A-Z ]{2,30} TO:|(?:FADE|CUT|SMASH CUT|DISSOLVE) (?:IN|OUT|TO)\b[^a-z]*|BLACKOUT\.?)$/;

/** What stands before a colon in a note to oneself or to the crew. */
export const NOTE_WORD = new RegExp(
  `^${anyOf(`
    notes? author['’]s\\snote n\\.?b\\.? a/n todo to\\sdo fixme idea comment direction stage\\sdirection
    setting location place time (?:[a-z]+\\s)?date language background bg cg music bgm sound sfx fx audio camera
    transition title subtitle author by draft version synopsis summary cast characters pov super
    insert [a-z]+\\sto fade\\s(?:in|out) примечание заметка место время музыка фон nota notiz
    remarque 注 备注 備考 注释 背景 音乐 音效 地点 时间 场景 メモ`)}(?: \\d+)?$`,
  "iu",
);

/** What stands before a colon at the start of a sentence, and is nobody's name. */
export const SENTENCE_WORD = new RegExp(
  `^${anyOf(`
    warning caution remember listen look first second third then next finally also again but and so
    example answer question result reason problem translation meaning p\\.?s\\.? re subject from to
    (?:step|rule|day|lesson|option|choice|page)(?:\\s\\S+)? внимание итак`)}$`,
  "iu",
);

export const NARRATOR = /^(?:narrator|narration|narrateur|erzähler|narrador|рассказчик|旁白)$/i;

/** Words that start with a capital only because a sentence does. */
export const PRONOUN = new RegExp(
  `^${anyOf(`
    i he she they we you it one someone somebody nobody everyone the a an his her their my our this
    that there then and but so when as who il elle je er sie ich él ella я он она они мы ты вы
    他们? 她们? 我们? 你们? 它 有人 彼 彼女 私`)}(?: |$)`,
  "iu",
);

/** The verbs with which a novel says who spoke. */
export const SAID = anyOf(`
  said says asked asks replied replies answered answers whispered whispers shouted shouts called
  calls cried muttered murmured added adds continued snapped yelled exclaimed repeated insisted
  sighed laughed began agreed admitted explained demanded told remarked growled hissed
  dit demanda répondit murmura sagte fragte antwortete rief flüsterte dijo preguntó respondió
  disse perguntou chiese сказала? спросила? ответила? прошептала? крикнула? добавила? произнесла?
  произн[её]с воскликнула? говорит`);

export const SAID_IN_CHINESE = "(?:说道|說道|问道|問道|喊道|答道|回答|说|說|问|問|喊|道)";
