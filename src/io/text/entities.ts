/** The names of the characters 160 to 255, in order. */
const LATIN_1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2
  sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc
  Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve
  Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute
  acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde
  ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`.split(/\s+/);

const MARKUP = new Map(Object.entries({ amp: '&', quot: '"', lt: '<', gt: '>', apos: "'" }));

/** Undoes `&#252;`, `&#xfc;` and `&uuml;`, by which GML keeps to ASCII. Any other `&` stands for itself. */
export function withoutEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|([a-z\d]{2,6}));/gi, (match, code, name) => {
    if (code) return String.fromCodePoint(Number(`0${code}`));
    const position = LATIN_1.indexOf(name);
    return position >= 0 ? String.fromCharCode(160 + position) : (MARKUP.get(name.toLowerCase()) ?? match);
  });
}
