// SPDX-License-Identifier: GPL-2.0
/* How characters relate to each other, whatever the display. Every table is sorted. */
#include <monolcd/charset.h>

#include "unicode.h"

#define FIRST_MARK 0x300
#define LAST_MARK 0x36f
#define GRAPHEME_JOINER 0x34f
#define MARK_SHIFT 21
#define VOICED 0x309b
#define SEMI_VOICED 0x309c

struct composition {
	u16 composed, base, mark;
};

struct pair {
	u16 from, to;
};

struct span {
	u16 first, last;
	u8 ascii;
};

static const struct composition compositions[] = {
	{ 0x00c0, 'A', 0x300 }, { 0x00c1, 'A', 0x301 }, /* À Á */
	{ 0x00c2, 'A', 0x302 }, { 0x00c3, 'A', 0x303 }, /* Â Ã */
	{ 0x00c4, 'A', 0x308 }, { 0x00c5, 'A', 0x30a }, /* Ä Å */
	{ 0x00c7, 'C', 0x327 }, { 0x00c8, 'E', 0x300 }, /* Ç È */
	{ 0x00c9, 'E', 0x301 }, { 0x00ca, 'E', 0x302 }, /* É Ê */
	{ 0x00cb, 'E', 0x308 }, { 0x00cc, 'I', 0x300 }, /* Ë Ì */
	{ 0x00cd, 'I', 0x301 }, { 0x00ce, 'I', 0x302 }, /* Í Î */
	{ 0x00cf, 'I', 0x308 }, { 0x00d1, 'N', 0x303 }, /* Ï Ñ */
	{ 0x00d2, 'O', 0x300 }, { 0x00d3, 'O', 0x301 }, /* Ò Ó */
	{ 0x00d4, 'O', 0x302 }, { 0x00d5, 'O', 0x303 }, /* Ô Õ */
	{ 0x00d6, 'O', 0x308 }, { 0x00d9, 'U', 0x300 }, /* Ö Ù */
	{ 0x00da, 'U', 0x301 }, { 0x00db, 'U', 0x302 }, /* Ú Û */
	{ 0x00dc, 'U', 0x308 }, { 0x00dd, 'Y', 0x301 }, /* Ü Ý */
	{ 0x00e0, 'a', 0x300 }, { 0x00e1, 'a', 0x301 }, /* à á */
	{ 0x00e2, 'a', 0x302 }, { 0x00e3, 'a', 0x303 }, /* â ã */
	{ 0x00e4, 'a', 0x308 }, { 0x00e5, 'a', 0x30a }, /* ä å */
	{ 0x00e7, 'c', 0x327 }, { 0x00e8, 'e', 0x300 }, /* ç è */
	{ 0x00e9, 'e', 0x301 }, { 0x00ea, 'e', 0x302 }, /* é ê */
	{ 0x00eb, 'e', 0x308 }, { 0x00ec, 'i', 0x300 }, /* ë ì */
	{ 0x00ed, 'i', 0x301 }, { 0x00ee, 'i', 0x302 }, /* í î */
	{ 0x00ef, 'i', 0x308 }, { 0x00f1, 'n', 0x303 }, /* ï ñ */
	{ 0x00f2, 'o', 0x300 }, { 0x00f3, 'o', 0x301 }, /* ò ó */
	{ 0x00f4, 'o', 0x302 }, { 0x00f5, 'o', 0x303 }, /* ô õ */
	{ 0x00f6, 'o', 0x308 }, { 0x00f9, 'u', 0x300 }, /* ö ù */
	{ 0x00fa, 'u', 0x301 }, { 0x00fb, 'u', 0x302 }, /* ú û */
	{ 0x00fc, 'u', 0x308 }, { 0x00fd, 'y', 0x301 }, /* ü ý */
	{ 0x00ff, 'y', 0x308 }, { 0x0100, 'A', 0x304 }, /* ÿ Ā */
	{ 0x0101, 'a', 0x304 }, { 0x0102, 'A', 0x306 }, /* ā Ă */
	{ 0x0103, 'a', 0x306 }, { 0x0104, 'A', 0x328 }, /* ă Ą */
	{ 0x0105, 'a', 0x328 }, { 0x0106, 'C', 0x301 }, /* ą Ć */
	{ 0x0107, 'c', 0x301 }, { 0x0108, 'C', 0x302 }, /* ć Ĉ */
	{ 0x0109, 'c', 0x302 }, { 0x010a, 'C', 0x307 }, /* ĉ Ċ */
	{ 0x010b, 'c', 0x307 }, { 0x010c, 'C', 0x30c }, /* ċ Č */
	{ 0x010d, 'c', 0x30c }, { 0x010e, 'D', 0x30c }, /* č Ď */
	{ 0x010f, 'd', 0x30c }, { 0x0112, 'E', 0x304 }, /* ď Ē */
	{ 0x0113, 'e', 0x304 }, { 0x0114, 'E', 0x306 }, /* ē Ĕ */
	{ 0x0115, 'e', 0x306 }, { 0x0116, 'E', 0x307 }, /* ĕ Ė */
	{ 0x0117, 'e', 0x307 }, { 0x0118, 'E', 0x328 }, /* ė Ę */
	{ 0x0119, 'e', 0x328 }, { 0x011a, 'E', 0x30c }, /* ę Ě */
	{ 0x011b, 'e', 0x30c }, { 0x011c, 'G', 0x302 }, /* ě Ĝ */
	{ 0x011d, 'g', 0x302 }, { 0x011e, 'G', 0x306 }, /* ĝ Ğ */
	{ 0x011f, 'g', 0x306 }, { 0x0120, 'G', 0x307 }, /* ğ Ġ */
	{ 0x0121, 'g', 0x307 }, { 0x0122, 'G', 0x327 }, /* ġ Ģ */
	{ 0x0123, 'g', 0x327 }, { 0x0124, 'H', 0x302 }, /* ģ Ĥ */
	{ 0x0125, 'h', 0x302 }, { 0x0128, 'I', 0x303 }, /* ĥ Ĩ */
	{ 0x0129, 'i', 0x303 }, { 0x012a, 'I', 0x304 }, /* ĩ Ī */
	{ 0x012b, 'i', 0x304 }, { 0x012c, 'I', 0x306 }, /* ī Ĭ */
	{ 0x012d, 'i', 0x306 }, { 0x012e, 'I', 0x328 }, /* ĭ Į */
	{ 0x012f, 'i', 0x328 }, { 0x0130, 'I', 0x307 }, /* į İ */
	{ 0x0134, 'J', 0x302 }, { 0x0135, 'j', 0x302 }, /* Ĵ ĵ */
	{ 0x0136, 'K', 0x327 }, { 0x0137, 'k', 0x327 }, /* Ķ ķ */
	{ 0x0139, 'L', 0x301 }, { 0x013a, 'l', 0x301 }, /* Ĺ ĺ */
	{ 0x013b, 'L', 0x327 }, { 0x013c, 'l', 0x327 }, /* Ļ ļ */
	{ 0x013d, 'L', 0x30c }, { 0x013e, 'l', 0x30c }, /* Ľ ľ */
	{ 0x0143, 'N', 0x301 }, { 0x0144, 'n', 0x301 }, /* Ń ń */
	{ 0x0145, 'N', 0x327 }, { 0x0146, 'n', 0x327 }, /* Ņ ņ */
	{ 0x0147, 'N', 0x30c }, { 0x0148, 'n', 0x30c }, /* Ň ň */
	{ 0x014c, 'O', 0x304 }, { 0x014d, 'o', 0x304 }, /* Ō ō */
	{ 0x014e, 'O', 0x306 }, { 0x014f, 'o', 0x306 }, /* Ŏ ŏ */
	{ 0x0150, 'O', 0x30b }, { 0x0151, 'o', 0x30b }, /* Ő ő */
	{ 0x0154, 'R', 0x301 }, { 0x0155, 'r', 0x301 }, /* Ŕ ŕ */
	{ 0x0156, 'R', 0x327 }, { 0x0157, 'r', 0x327 }, /* Ŗ ŗ */
	{ 0x0158, 'R', 0x30c }, { 0x0159, 'r', 0x30c }, /* Ř ř */
	{ 0x015a, 'S', 0x301 }, { 0x015b, 's', 0x301 }, /* Ś ś */
	{ 0x015c, 'S', 0x302 }, { 0x015d, 's', 0x302 }, /* Ŝ ŝ */
	{ 0x015e, 'S', 0x327 }, { 0x015f, 's', 0x327 }, /* Ş ş */
	{ 0x0160, 'S', 0x30c }, { 0x0161, 's', 0x30c }, /* Š š */
	{ 0x0162, 'T', 0x327 }, { 0x0163, 't', 0x327 }, /* Ţ ţ */
	{ 0x0164, 'T', 0x30c }, { 0x0165, 't', 0x30c }, /* Ť ť */
	{ 0x0168, 'U', 0x303 }, { 0x0169, 'u', 0x303 }, /* Ũ ũ */
	{ 0x016a, 'U', 0x304 }, { 0x016b, 'u', 0x304 }, /* Ū ū */
	{ 0x016c, 'U', 0x306 }, { 0x016d, 'u', 0x306 }, /* Ŭ ŭ */
	{ 0x016e, 'U', 0x30a }, { 0x016f, 'u', 0x30a }, /* Ů ů */
	{ 0x0170, 'U', 0x30b }, { 0x0171, 'u', 0x30b }, /* Ű ű */
	{ 0x0172, 'U', 0x328 }, { 0x0173, 'u', 0x328 }, /* Ų ų */
	{ 0x0174, 'W', 0x302 }, { 0x0175, 'w', 0x302 }, /* Ŵ ŵ */
	{ 0x0176, 'Y', 0x302 }, { 0x0177, 'y', 0x302 }, /* Ŷ ŷ */
	{ 0x0178, 'Y', 0x308 }, { 0x0179, 'Z', 0x301 }, /* Ÿ Ź */
	{ 0x017a, 'z', 0x301 }, { 0x017b, 'Z', 0x307 }, /* ź Ż */
	{ 0x017c, 'z', 0x307 }, { 0x017d, 'Z', 0x30c }, /* ż Ž */
	{ 0x017e, 'z', 0x30c }, { 0x0218, 'S', 0x326 }, /* ž Ș */
	{ 0x0219, 's', 0x326 }, { 0x021a, 'T', 0x326 }, /* ș Ț */
	{ 0x021b, 't', 0x326 }, { 0x0400, 0x0415, 0x300 }, /* ț Ѐ */
	{ 0x0401, 0x0415, 0x308 }, { 0x0403, 0x0413, 0x301 }, /* Ё Ѓ */
	{ 0x0407, 0x0406, 0x308 }, { 0x040c, 0x041a, 0x301 }, /* Ї Ќ */
	{ 0x040d, 0x0418, 0x300 }, { 0x040e, 0x0423, 0x306 }, /* Ѝ Ў */
	{ 0x0419, 0x0418, 0x306 }, { 0x0439, 0x0438, 0x306 }, /* Й й */
	{ 0x0450, 0x0435, 0x300 }, { 0x0451, 0x0435, 0x308 }, /* ѐ ё */
	{ 0x0453, 0x0433, 0x301 }, { 0x0457, 0x0456, 0x308 }, /* ѓ ї */
	{ 0x045c, 0x043a, 0x301 }, { 0x045d, 0x0438, 0x300 }, /* ќ ѝ */
	{ 0x045e, 0x0443, 0x306 }, /* ў */
};

/* Characters that look the same at five dots by eight. The pairs are model-labelled. */
static const struct pair twins[] = {
	{ 0x0110, 0x00d0 }, { 0x0138, 0x043a }, { 0x0391, 'A' }, /* Đ ĸ Α */
	{ 0x0392, 'B' }, { 0x0393, 0x0413 }, { 0x0395, 'E' }, /* Β Γ Ε */
	{ 0x0396, 'Z' }, { 0x0397, 'H' }, { 0x0399, 'I' }, /* Ζ Η Ι */
	{ 0x039a, 'K' }, { 0x039c, 'M' }, { 0x039d, 'N' }, /* Κ Μ Ν */
	{ 0x039f, 'O' }, { 0x03a0, 0x041f }, { 0x03a1, 'P' }, /* Ο Π Ρ */
	{ 0x03a4, 'T' }, { 0x03a5, 'Y' }, { 0x03a6, 0x0424 }, /* Τ Υ Φ */
	{ 0x03a7, 'X' }, { 0x03ba, 0x043a }, { 0x03bc, 0x00b5 }, /* Χ κ μ */
	{ 0x03bf, 'o' }, { 0x03f4, 0x0398 }, { 0x0401, 0x00cb }, /* ο ϴ Ё */
	{ 0x0405, 'S' }, { 0x0406, 'I' }, { 0x0407, 0x00cf }, /* Ѕ І Ї */
	{ 0x0408, 'J' }, { 0x0410, 'A' }, { 0x0412, 'B' }, /* Ј А В */
	{ 0x0415, 'E' }, { 0x041a, 'K' }, { 0x041c, 'M' }, /* Е К М */
	{ 0x041d, 'H' }, { 0x041e, 'O' }, { 0x0420, 'P' }, /* Н О Р */
	{ 0x0421, 'C' }, { 0x0422, 'T' }, { 0x0425, 'X' }, /* С Т Х */
	{ 0x0430, 'a' }, { 0x0435, 'e' }, { 0x043e, 'o' }, /* а е о */
	{ 0x0440, 'p' }, { 0x0441, 'c' }, { 0x0443, 'y' }, /* р с у */
	{ 0x0445, 'x' }, { 0x0451, 0x00eb }, { 0x0455, 's' }, /* х ё ѕ */
	{ 0x0456, 'i' }, { 0x0457, 0x00ef }, { 0x0458, 'j' }, /* і ї ј */
	{ 0x1e9e, 0x00df }, { 0x2126, 0x03a9 }, { 0x212a, 'K' }, /* ẞ Ω K */
	{ 0x212b, 0x00c5 }, { 0x21b2, 0x21b5 }, { 0x2206, 0x0394 }, /* Å ↲ ∆ */
	{ 0x2211, 0x03a3 }, { 0x2219, 0x00b7 }, { 0x22c5, 0x00b7 }, /* ∑ ∙ ⋅ */
	{ 0x25ba, 0x25b6 }, { 0x25c4, 0x25c0 }, { 0x2714, 0x2713 }, /* ► ◄ ✔ */
	{ 0x2764, 0x2665 }, /* ❤ */
};

/* What becomes of a code point before it takes a cell; 0 if it takes none. */
static const struct span plain_forms[] = {
	{ 0x0080, 0x009f, 0 },		/* C1 controls */
	{ 0x00a0, 0x00a0, ' ' },
	{ 0x00ad, 0x00ad, 0 },		/* soft hyphen */
	{ 0x02b9, 0x02b9, '\'' },
	{ 0x02ba, 0x02ba, '"' },
	{ 0x02bb, 0x02bc, '\'' },	/* apostrophes that count as letters */
	{ FIRST_MARK, LAST_MARK, 0 },
	{ 0x061c, 0x061c, 0 },		/* Arabic letter mark */
	{ 0x1ab0, 0x1aff, 0 },		/* rare combining marks */
	{ 0x1dc0, 0x1dff, 0 },
	{ 0x2000, 0x200a, ' ' },
	{ 0x200b, 0x200f, 0 },		/* zero-width space, joiners, direction marks */
	{ 0x2010, 0x2015, '-' },
	{ 0x2018, 0x201b, '\'' },
	{ 0x201c, 0x201f, '"' },
	{ 0x2028, 0x2029, ' ' },	/* line and paragraph separators */
	{ 0x202a, 0x202e, 0 },		/* direction overrides */
	{ 0x202f, 0x202f, ' ' },
	{ 0x2032, 0x2032, '\'' },	/* primes */
	{ 0x2033, 0x2033, '"' },
	{ 0x2039, 0x2039, '<' },
	{ 0x203a, 0x203a, '>' },
	{ 0x2044, 0x2044, '/' },
	{ 0x205f, 0x205f, ' ' },
	{ 0x2060, 0x206f, 0 },		/* word joiner, direction isolates */
	{ 0x20d0, 0x20ff, 0 },		/* combining marks for symbols */
	{ 0x2212, 0x2212, '-' },
	{ 0x2215, 0x2215, '/' },
	{ 0x2236, 0x2236, ':' },	/* the ratio sign, which clocks use */
	{ 0x3000, 0x3000, ' ' },
	{ 0xfe00, 0xfe0f, 0 },		/* variation selectors */
	{ 0xfe20, 0xfe2f, 0 },		/* combining half marks */
	{ 0xfeff, 0xfeff, 0 },		/* byte-order mark */
};

/* Katakana that no ROM has, and that are no voiced form either */
static const struct pair rare_kana[] = {
	{ 0x30ee, 0x30ef }, { 0x30f0, 0x30a4 }, { 0x30f1, 0x30a8 }, /* ヮ ヰ ヱ */
	{ 0x30f5, 0x30ab }, { 0x30f6, 0x30b1 }, /* ヵ ヶ */
};

/* Voiced katakana that do not follow their base */
static const struct pair late_voiced_kana[] = {
	{ 0x30f4, 0x30a6 }, { 0x30f7, 0x30ef }, { 0x30f8, 0x30a4 }, /* ヴ ヷ ヸ */
	{ 0x30f9, 0x30a8 }, { 0x30fa, 0x30f2 }, /* ヹ ヺ */
};

/* The last resort for what has neither a twin nor a base letter in ASCII */
static const struct span likenesses[] = {
	{ 0x00a1, 0x00a1, '!' }, { 0x00a2, 0x00a2, 'c' }, /* ¡ ¢ */
	{ 0x00a3, 0x00a3, 'L' }, { 0x00a4, 0x00a4, '*' }, /* £ ¤ */
	{ 0x00a5, 0x00a5, 'Y' }, { 0x00a6, 0x00a6, '|' }, /* ¥ ¦ */
	{ 0x00a7, 0x00a7, 'S' }, { 0x00a8, 0x00a8, '"' }, /* § ¨ */
	{ 0x00a9, 0x00a9, 'c' }, { 0x00aa, 0x00aa, 'a' }, /* © ª */
	{ 0x00ab, 0x00ab, '<' }, { 0x00ac, 0x00ac, '-' }, /* « ¬ */
	{ 0x00ae, 0x00ae, 'R' }, { 0x00af, 0x00af, '-' }, /* ® ¯ */
	{ 0x00b0, 0x00b0, 'o' }, { 0x00b1, 0x00b1, '+' }, /* ° ± */
	{ 0x00b2, 0x00b2, '2' }, { 0x00b3, 0x00b3, '3' }, /* ² ³ */
	{ 0x00b4, 0x00b4, '\'' }, { 0x00b5, 0x00b5, 'u' }, /* ´ µ */
	{ 0x00b6, 0x00b6, 'P' }, { 0x00b7, 0x00b7, '.' }, /* ¶ · */
	{ 0x00b8, 0x00b8, ',' }, { 0x00b9, 0x00b9, '1' }, /* ¸ ¹ */
	{ 0x00ba, 0x00ba, 'o' }, { 0x00bb, 0x00bb, '>' }, /* º » */
	{ 0x00bf, 0x00bf, '?' }, { 0x00c6, 0x00c6, 'A' }, /* ¿ Æ */
	{ 0x00d0, 0x00d0, 'D' }, { 0x00d7, 0x00d7, 'x' }, /* Ð × */
	{ 0x00d8, 0x00d8, 'O' }, { 0x00de, 0x00de, 'P' }, /* Ø Þ */
	{ 0x00df, 0x00df, 's' }, { 0x00e6, 0x00e6, 'a' }, /* ß æ */
	{ 0x00f0, 0x00f0, 'd' }, { 0x00f7, 0x00f7, '/' }, /* ð ÷ */
	{ 0x00f8, 0x00f8, 'o' }, { 0x00fe, 0x00fe, 'p' }, /* ø þ */
	{ 0x0111, 0x0111, 'd' }, { 0x0126, 0x0126, 'H' }, /* đ Ħ */
	{ 0x0127, 0x0127, 'h' }, { 0x0131, 0x0131, 'i' }, /* ħ ı */
	{ 0x0132, 0x0132, 'J' }, { 0x0133, 0x0133, 'j' }, /* Ĳ ĳ */
	{ 0x013f, 0x013f, 'L' }, { 0x0140, 0x0140, 'l' }, /* Ŀ ŀ */
	{ 0x0141, 0x0141, 'L' }, { 0x0142, 0x0142, 'l' }, /* Ł ł */
	{ 0x0149, 0x0149, 'n' }, { 0x014a, 0x014a, 'N' }, /* ŉ Ŋ */
	{ 0x014b, 0x014b, 'n' }, { 0x0152, 0x0152, 'O' }, /* ŋ Œ */
	{ 0x0153, 0x0153, 'o' }, { 0x0166, 0x0166, 'T' }, /* œ Ŧ */
	{ 0x0167, 0x0167, 't' }, { 0x017f, 0x017f, 's' }, /* ŧ ſ */
	{ 0x0192, 0x0192, 'f' }, { 0x02e3, 0x02e3, 'x' }, /* ƒ ˣ */
	{ 0x0404, 0x0404, 'E' }, { 0x0454, 0x0454, 'e' }, /* Є є */
	{ 0x0490, 0x0490, 'G' }, { 0x0491, 0x0491, 'g' }, /* Ґ ґ */
	{ 0x2020, 0x2020, '+' }, { 0x2022, 0x2022, '*' }, /* † • */
	{ 0x2026, 0x2026, '.' }, { 0x2030, 0x2030, '%' }, /* … ‰ */
	{ 0x20ac, 0x20ac, 'E' }, { 0x20b4, 0x20b4, 'G' }, /* € ₴ */
	{ 0x20bd, 0x20bd, 'P' }, { 0x2103, 0x2103, 'C' }, /* ₽ ℃ */
	{ 0x2109, 0x2109, 'F' }, { 0x2116, 0x2116, 'N' }, /* ℉ № */
	{ 0x2190, 0x2190, '<' }, { 0x2191, 0x2191, '^' }, /* ← ↑ */
	{ 0x2192, 0x2192, '>' }, { 0x2193, 0x2193, 'v' }, /* → ↓ */
	{ 0x2194, 0x2194, '-' }, { 0x2195, 0x2195, '|' }, /* ↔ ↕ */
	{ 0x2196, 0x2196, '\\' }, { 0x2197, 0x2197, '/' }, /* ↖ ↗ */
	{ 0x2198, 0x2198, '\\' }, { 0x2199, 0x2199, '/' }, /* ↘ ↙ */
	{ 0x21b5, 0x21b5, '<' }, { 0x21d0, 0x21d0, '<' }, /* ↵ ⇐ */
	{ 0x21d2, 0x21d2, '>' }, { 0x221a, 0x221a, 'v' }, /* ⇒ √ */
	{ 0x2248, 0x2248, '~' }, { 0x2260, 0x2260, '#' }, /* ≈ ≠ */
	{ 0x2264, 0x2264, '<' }, { 0x2265, 0x2265, '>' }, /* ≤ ≥ */
	{ 0x2500, 0x2501, '-' }, { 0x2502, 0x2503, '|' }, /* ─ │ */
	{ 0x2504, 0x2505, '-' }, { 0x2506, 0x2507, '|' }, /* ┄ ┆ */
	{ 0x2508, 0x2509, '-' }, { 0x250a, 0x250b, '|' }, /* ┈ ┊ */
	{ 0x250c, 0x254b, '+' }, { 0x254c, 0x254d, '-' }, /* ┌ ╌ */
	{ 0x254e, 0x254f, '|' }, { 0x2550, 0x2550, '=' }, /* ╎ ═ */
	{ 0x2551, 0x2551, '|' }, { 0x2552, 0x2570, '+' }, /* ║ ╒ */
	{ 0x2571, 0x2571, '/' }, { 0x2572, 0x2572, '\\' }, /* ╱ ╲ */
	{ 0x2573, 0x2573, 'X' }, { 0x2574, 0x257f, '+' }, /* ╳ ╴ */
	{ 0x2580, 0x2580, '#' }, { 0x2581, 0x2583, '_' }, /* ▀ ▁ */
	{ 0x2584, 0x258c, '#' }, { 0x258d, 0x258f, '|' }, /* ▄ ▍ */
	{ 0x2590, 0x2590, '#' }, { 0x2591, 0x2591, ':' }, /* ▐ ░ */
	{ 0x2592, 0x2593, '#' }, { 0x2594, 0x2594, '-' }, /* ▒ ▔ */
	{ 0x2595, 0x2595, '|' }, { 0x2596, 0x25a1, '#' }, /* ▕ ▖ */
	{ 0x25b2, 0x25b2, '^' }, { 0x25b6, 0x25b6, '>' }, /* ▲ ▶ */
	{ 0x25bc, 0x25bc, 'v' }, { 0x25c0, 0x25c0, '<' }, /* ▼ ◀ */
	{ 0x25cb, 0x25cb, 'o' }, { 0x25cf, 0x25cf, '*' }, /* ○ ● */
	{ 0x2605, 0x2605, '*' }, { 0x2665, 0x2665, '*' }, /* ★ ♥ */
	{ 0x2713, 0x2713, 'v' }, { 0x2717, 0x2717, 'x' }, /* ✓ ✗ */
	{ 0x3001, 0x3001, ',' }, { 0x3002, 0x3002, '.' }, /* 、 。 */
	{ 0x300c, 0x300c, '[' }, { 0x300d, 0x300d, ']' }, /* 「 」 */
	{ 0x309b, 0x309b, '"' }, { 0x309c, 0x309c, 'o' }, /* ゛ ゜ */
	{ 0x30fb, 0x30fb, '.' }, { 0x30fc, 0x30fc, '-' }, /* ・ ー */
	{ 0xff61, 0xff61, '.' }, { 0xff62, 0xff62, '[' }, /* ｡ ｢ */
	{ 0xff63, 0xff63, ']' }, { 0xff64, 0xff64, ',' }, /* ｣ ､ */
	{ 0xff65, 0xff65, '.' }, { 0xff70, 0xff70, '-' }, /* ･ ｰ */
	{ 0xff9e, 0xff9e, '"' }, { 0xff9f, 0xff9f, 'o' }, /* ﾞ ﾟ */
};

/* By look where a letter resembles one, or else by sound */
static const char greek_capitals[] = "ABGDEZHOIKLMNXOPPSSTYFXPO";
static const char greek_smalls[] = "abydeznoikluvxoppsstufxpw";
static const char cyrillic_capitals[] = "ABBGDEJ3IIKLMHOPPCTYFXC4WW'YbEUR";
static const char cyrillic_smalls[] = "abvgdejziiklmnoppctyfxc4ww'ybeur";

static int compare_span(const void *key, const void *entry)
{
	const struct span *span = entry;
	u32 wanted = *(const u32 *)key;

	return wanted < span->first ? -1 : wanted > span->last;
}

static const struct span *find_span(const struct span *spans, size_t count, u32 code_point)
{
	return bsearch(&code_point, spans, count, sizeof(*spans), compare_span);
}

/* Returns 0 for a code point of zero width. */
static u32 plain_form(u32 code_point)
{
	const struct span *span = find_span(plain_forms, ARRAY_SIZE(plain_forms), code_point);

	if (span)
		return span->ascii;
	if (within(code_point, 0xff01, 0xff5e))
		return code_point - 0xff01 + '!';
	/* Skin tones; tags and more variation selectors */
	if (within(code_point, 0x1f3fb, 0x1f3ff) || within(code_point, 0xe0000, 0xe01ef))
		return 0;
	return code_point;
}

static unsigned int expand_kana(u32 kana, u32 characters[2])
{
	const struct pair *pair;
	/* How far a voiced kana lies behind its base: 1, or 2 if it is semi-voiced */
	unsigned int voicing = 0;

	if (within(kana, 0x3041, 0x3096))
		kana += 0x30a1 - 0x3041;
	else if (within(kana, 0x3099, 0x309a))
		kana += VOICED - 0x3099;

	pair = LOOK_UP(late_voiced_kana, kana);
	if (pair) {
		characters[0] = pair->to;
		characters[1] = VOICED;
		return 2;
	}

	if (within(kana, 0x30ab, 0x30c2))
		voicing = (kana - 0x30ab) % 2;
	else if (within(kana, 0x30c4, 0x30c9))
		voicing = (kana - 0x30c4) % 2;
	else if (within(kana, 0x30cf, 0x30dd))
		voicing = (kana - 0x30cf) % 3;

	pair = LOOK_UP(rare_kana, kana);
	characters[0] = pair ? pair->to : kana - voicing;
	if (!voicing)
		return 1;
	characters[1] = voicing == 1 ? VOICED : SEMI_VOICED;
	return 2;
}

unsigned int monolcd_unicode_expand(u32 code_point, u32 characters[2])
{
	if (code_point < 0x80) {
		characters[0] = code_point;
		return 1;
	}
	if (within(code_point, 0x3041, 0x30fa))
		return expand_kana(code_point, characters);
	characters[0] = plain_form(code_point);
	return characters[0] ? 1 : 0;
}

bool monolcd_unicode_is_mark(u32 code_point)
{
	return within(code_point, FIRST_MARK, LAST_MARK) && code_point != GRAPHEME_JOINER;
}

static bool is_letter(u32 character)
{
	return within(character, 'A', 'Z') || within(character, 'a', 'z') ||
	       (within(character, 0xc0, 0x24f) && character != 0xd7 && character != 0xf7) ||
	       within(character, 0x391, 0x4ff);
}

u32 monolcd_unicode_compose(u32 character, u32 mark)
{
	/* One that holds a mark already is out of every range of letters. */
	if (!monolcd_unicode_is_mark(mark) || !is_letter(character))
		return character;
	for (unsigned int i = 0; i < ARRAY_SIZE(compositions); i++) {
		if (compositions[i].base == character && compositions[i].mark == mark)
			return compositions[i].composed;
	}
	return character | (mark - FIRST_MARK + 1) << MARK_SHIFT;
}

u32 monolcd_unicode_mark(u32 character)
{
	u32 held = character >> MARK_SHIFT;

	return within(held, 1, LAST_MARK - FIRST_MARK + 1) ? FIRST_MARK + held - 1 : 0;
}

u32 monolcd_unicode_decompose(u32 character, u32 *mark)
{
	const struct composition *composition;

	*mark = monolcd_unicode_mark(character);
	if (*mark)
		return character & MONOLCD_CODE_POINT;
	composition = LOOK_UP(compositions, character);
	if (!composition)
		return character;
	*mark = composition->mark;
	return composition->base;
}

u32 monolcd_unicode_twin(u32 character)
{
	const struct pair *pair = LOOK_UP(twins, character);

	return pair ? pair->to : character;
}

u8 monolcd_unicode_ascii(u32 character)
{
	const struct span *span;
	u32 mark;

	if (character >= 0x80) {
		character = monolcd_unicode_twin(plain_form(character & MONOLCD_CODE_POINT));
		character = monolcd_unicode_twin(monolcd_unicode_decompose(character, &mark));
	}
	if (character < 0x80)
		return within(character, ' ', '~') ? character : 0;

	if (within(character, 0x391, 0x3a9))
		return greek_capitals[character - 0x391];
	if (within(character, 0x3b1, 0x3c9))
		return greek_smalls[character - 0x3b1];
	if (within(character, 0x410, 0x42f))
		return cyrillic_capitals[character - 0x410];
	if (within(character, 0x430, 0x44f))
		return cyrillic_smalls[character - 0x430];
	span = find_span(likenesses, ARRAY_SIZE(likenesses), character);
	return span ? span->ascii : 0;
}
