// SPDX-License-Identifier: GPL-2.0
/* The shapes of the ROMs' characters. They resemble the real ones, and are not copies. */
#include "internal.h"

/*
 * A digit is a row of five dots, top row first, in base 32 (0-9, A-V) with the
 * leftmost dot highest: G is "#....", E is ".###." and V is "#####".
 */
static const struct glyph {
	char utf8[5];
	char rows[9];
} glyphs[] = {
	/* ASCII */
	{ " ", "" }, { "!", "4444004" }, { "\"", "AAA" }, { "#", "AAVAVAA" },
	{ "$", "4FKE5U4" }, { "%", "OP248J3" }, { "&", "CIK8LID" }, { "'", "448" },
	{ "(", "2488842" }, { ")", "8422248" }, { "*", "04LEL4" }, { "+", "044V44" },
	{ ",", "0000C48" }, { "-", "000V" }, { ".", "00000CC" }, { "/", "01248G" },
	{ "0", "EHJLPHE" }, { "1", "4C4444E" }, { "2", "EH1248V" }, { "3", "V2421HE" },
	{ "4", "26AIV22" }, { "5", "VGU11HE" }, { "6", "68GUHHE" }, { "7", "V124888" },
	{ "8", "EHHEHHE" }, { "9", "EHHF12C" }, { ":", "0CC0CC" }, { ";", "0CC0C48" },
	{ "<", "248G842" }, { "=", "00V0V" }, { ">", "8421248" }, { "?", "EH12404" },
	{ "@", "EH1DLLE" }, { "A", "EHHHVHH" }, { "B", "UHHUHHU" }, { "C", "EHGGGHE" },
	{ "D", "SIHHHIS" }, { "E", "VGGUGGV" }, { "F", "VGGUGGG" }, { "G", "EHGNHHF" },
	{ "H", "HHHVHHH" }, { "I", "E44444E" }, { "J", "72222IC" }, { "K", "HIKOKIH" },
	{ "L", "GGGGGGV" }, { "M", "HRLLHHH" }, { "N", "HHPLJHH" }, { "O", "EHHHHHE" },
	{ "P", "UHHUGGG" }, { "Q", "EHHHLID" }, { "R", "UHHUKIH" }, { "S", "FGGE11U" },
	{ "T", "V444444" }, { "U", "HHHHHHE" }, { "V", "HHHHHA4" }, { "W", "HHHLLLA" },
	{ "X", "HHA4AHH" }, { "Y", "HHHA444" }, { "Z", "V1248GV" }, { "[", "E88888E" },
	{ "\\", "0G8421" }, { "]", "E22222E" }, { "^", "4AH" }, { "_", "000000V" },
	{ "`", "842" }, { "a", "00E1FHF" }, { "b", "GGMPHHU" }, { "c", "00EGGHE" },
	{ "d", "11DJHHF" }, { "e", "00EHVGE" }, { "f", "698S888" }, { "g", "0FHHF1E" },
	{ "h", "GGMPHHH" }, { "i", "40C444E" }, { "j", "20622IC" }, { "k", "GGIKOKI" },
	{ "l", "C44444E" }, { "m", "00QLLHH" }, { "n", "00MPHHH" }, { "o", "00EHHHE" },
	{ "p", "00UHUGG" }, { "q", "00DJF11" }, { "r", "00MPGGG" }, { "s", "00EGE1U" },
	{ "t", "88S8896" }, { "u", "00HHHJD" }, { "v", "00HHHA4" }, { "w", "00HHLLA" },
	{ "x", "00HA4AH" }, { "y", "00HHF1E" }, { "z", "00V248V" }, { "{", "2448442" },
	{ "|", "4444444" }, { "}", "8442448" }, { "~", "008L2" },
	/* Latin */
	{ "¡", "4004444" }, { "¢", "04EKLE4" }, { "£", "688S89M" }, { "¤", "0HEAEH" },
	{ "¥", "HAV4V44" }, { "¦", "4440444" }, { "§", "694A4IC" }, { "©", "VHLNLHV" },
	{ "ª", "E1FHF0V" }, { "«", "05AKA5" }, { "®", "VHLHJLV" }, { "°", "CIIC" },
	{ "±", "44V440V" }, { "²", "CI48U" }, { "³", "S2C2S" }, { "µ", "0HHHJTGG" },
	{ "¶", "FJJF333" }, { "·", "000CC" }, { "¹", "8O88S" }, { "º", "EHHHE0V" },
	{ "»", "0KA5AK" }, { "¼", "HIKAMF2" }, { "½", "HIKEH23" }, { "¾", "O8P9R71" },
	{ "⅓", "HIKF317" }, { "¿", "4048GHE" }, { "×", "0HA4AH" }, { "÷", "040V04" },
	{ "ƒ", "254V4K8" }, { "₧", "SKSINIJ" }, { "№", "IQMI303" }, { "À", "84EHVHH" },
	{ "Á", "24EHVHH" }, { "Â", "4A0EHVH" }, { "Ã", "DI0EHVH" }, { "Ä", "A0EHVHH" },
	{ "Å", "4A4EHVH" }, { "Æ", "7CKNSKN" }, { "Ç", "EHGGHE4C" }, { "È", "84VGUGV" },
	{ "É", "24VGUGV" }, { "Ê", "4AVGUGV" }, { "Ë", "A0VGUGV" }, { "Ì", "84E444E" },
	{ "Í", "24E444E" }, { "Î", "4A0E44E" }, { "Ï", "A0E444E" }, { "Ð", "E99T99E" },
	{ "Ñ", "DI0PLJH" }, { "Ò", "84EHHHE" }, { "Ó", "24EHHHE" }, { "Ô", "4AEHHHE" },
	{ "Õ", "DIEHHHE" }, { "Ö", "A0EHHHE" }, { "Ù", "84HHHHE" }, { "Ú", "24HHHHE" },
	{ "Û", "4A0HHHE" }, { "Ü", "A0HHHHE" }, { "Ý", "24HA444" }, { "Þ", "GUHHUGG" },
	{ "ß", "CIIMHHM" }, { "à", "84E1FHF" }, { "á", "24E1FHF" }, { "â", "4AE1FHF" },
	{ "ã", "DIE1FHF" }, { "ä", "A0E1FHF" }, { "å", "4A4E1FHF" }, { "æ", "00Q5FKB" },
	{ "ç", "00EGHE4C" }, { "è", "84EHVGE" }, { "é", "24EHVGE" }, { "ê", "4AEHVGE" },
	{ "ë", "A0EHVGE" }, { "ì", "840C44E" }, { "í", "240C44E" }, { "î", "4A0C44E" },
	{ "ï", "A00C44E" }, { "ð", "K8K2FHE" }, { "ñ", "DI0MPHH" }, { "ò", "840EHHE" },
	{ "ó", "240EHHE" }, { "ô", "4A0EHHE" }, { "õ", "DI0EHHE" }, { "ö", "0A0EHHE" },
	{ "ø", "01EJLPEG" }, { "ù", "84HHHJD" }, { "ú", "24HHHJD" }, { "û", "4A0HHJD" },
	{ "ü", "A0HHHJD" }, { "ý", "24HHF1E" }, { "þ", "0GUHHUGG" }, { "ÿ", "A0HHF1E" },
	/* Cyrillic */
	{ "Б", "VGGUHHU" }, { "Г", "VGGGGGG" }, { "Д", "6AAAAVH" }, { "Ё", "A0VGUGV" },
	{ "Ж", "LLLELLL" }, { "З", "U11611U" }, { "И", "HHJLPHH" }, { "Й", "A4HJLPH" },
	{ "Л", "75555L9" }, { "П", "VHHHHHH" }, { "У", "HHHF11E" }, { "Ф", "4ELLLE4" },
	{ "Ц", "IIIIIIV1" }, { "Ч", "HHHF111" }, { "Ш", "LLLLLLV" }, { "Щ", "LLLLLLV1" },
	{ "Ъ", "O88E99E" }, { "Ы", "HHHPLLP" }, { "Э", "EH171HE" }, { "Ю", "ILLTLLI" },
	{ "Я", "FHHF59H" }, { "б", "3CGUHHE" }, { "в", "00UHUHU" }, { "г", "00VGGGG" },
	{ "д", "006AAVH" }, { "ё", "A0EHVGE" }, { "ж", "00LLELL" }, { "з", "00U161U" },
	{ "и", "00HJLPH" }, { "й", "0A4HJLP" }, { "к", "009ACA9" }, { "л", "00755L9" },
	{ "м", "00HRLHH" }, { "н", "00HHVHH" }, { "п", "00VHHHH" }, { "т", "00V4444" },
	{ "ф", "044ELLE4" }, { "ц", "00IIIIV1" }, { "ч", "00HHF11" }, { "ш", "00LLLLV" },
	{ "щ", "00LLLLV1" }, { "ъ", "00O8E9E" }, { "ы", "00HHPLP" }, { "ь", "00GGUHU" },
	{ "э", "00U171U" }, { "ю", "00ILTLI" }, { "я", "00FHF59" },
	/* Greek */
	{ "Γ", "VHGGGGG" }, { "Θ", "EHHVHHE" }, { "Σ", "VG848GV" }, { "Ω", "0EHHHAR" },
	{ "α", "009LIID" }, { "β", "0EHUHUGG" }, { "δ", "6946AHE" }, { "ε", "00EGCHE" },
	{ "θ", "6999F996" }, { "μ", "0HHHJTGG" }, { "π", "00VAAAJ" }, { "ρ", "0069HHUG" },
	{ "σ", "00FKIHE" }, { "τ", "01EK452" }, { "ω", "00AHLLA" },
	/* Japanese */
	{ "｡", "0000SKS" }, { "｢", "7444" }, { "｣", "000444S" }, { "､", "0000G84" },
	{ "･", "000CC" }, { "ｦ", "0V1V124" }, { "ｧ", "00V1648" }, { "ｨ", "0024CK4" },
	{ "ｩ", "004VH16" }, { "ｪ", "000V44V" }, { "ｫ", "002V6AI" }, { "ｬ", "008V9A8" },
	{ "ｭ", "000E22V" }, { "ｮ", "00U2U2U" }, { "ｯ", "000LL16" }, { "ｰ", "000V" },
	{ "ｱ", "V156448" }, { "ｲ", "124CK44" }, { "ｳ", "4VHH124" }, { "ｴ", "0V4444V" },
	{ "ｵ", "2V26AI2" }, { "ｶ", "8V9999I" }, { "ｷ", "4V4V444" }, { "ｸ", "0F9H12C" },
	{ "ｹ", "8FI2224" }, { "ｺ", "0V1111V" }, { "ｻ", "AVAA248" }, { "ｼ", "0O1P12S" },
	{ "ｽ", "0V124AH" }, { "ｾ", "8V9A887" }, { "ｿ", "0HH912C" }, { "ﾀ", "0F9L32C" },
	{ "ﾁ", "2S4V448" }, { "ﾂ", "0LLL124" }, { "ﾃ", "E0V4448" }, { "ﾄ", "888CA88" },
	{ "ﾅ", "44V448G" }, { "ﾆ", "0E0000V" }, { "ﾇ", "0V1A4AG" }, { "ﾈ", "4V24EL4" },
	{ "ﾉ", "2222248" }, { "ﾊ", "042HHHH" }, { "ﾋ", "GGVGGGF" }, { "ﾌ", "0V1112C" },
	{ "ﾍ", "08K211" }, { "ﾎ", "4V44LL4" }, { "ﾏ", "0V11A42" }, { "ﾐ", "0E0E0E1" },
	{ "ﾑ", "048GHV1" }, { "ﾒ", "011A4AG" }, { "ﾓ", "0V8V887" }, { "ﾔ", "88V9A88" },
	{ "ﾕ", "0E2222V" }, { "ﾖ", "0V1V11V" }, { "ﾗ", "E0V1124" }, { "ﾘ", "IIII248" },
	{ "ﾙ", "04KKLLM" }, { "ﾚ", "0GGHIKO" }, { "ﾛ", "0VHHHHV" }, { "ﾜ", "0VHH124" },
	{ "ﾝ", "0O0112S" }, { "ﾞ", "4I8" }, { "ﾟ", "SKS" }, { "千", "01U4V44" },
	{ "万", "0V8F99H" }, { "円", "0VLVHHH" },
	/* Symbols */
	{ "←", "048V84" }, { "↑", "4EL4444" }, { "→", "042V24" }, { "↓", "4444LE4" },
	{ "↲", "1159V84" }, { "√", "00744K8" }, { "∞", "00BLQ" }, { "∩", "0EHHHHH" },
	{ "≤", "248420V" }, { "≥", "842480V" }, { "ˣ", "K8K" }, { "“", "9IR" },
	{ "”", "R9I" }, { "⌂", "4AHHHV" }, { "⏫", "4EV04EV" }, { "⏬", "VE40VE4" },
	{ "█", "VVVVVVVV" }, { "▲", "044EEV" }, { "▶", "8CEFEC8" }, { "▼", "0VEE44" },
	{ "◀", "26EUE62" }, { "●", "0EVVVE" }, { "♥", "0AVVVE4" }, { "♪", "46554SS" },
	{ "♬", "F9F99RR" }, { "🔔", "4EEEV04" },
};

bool sim_font_draw(const char *utf8, size_t length, uint8_t rows[8])
{
	const struct glyph *glyph;
	const char *digit;

	for (glyph = glyphs; glyph < glyphs + SIM_COUNT(glyphs); glyph++) {
		/* The last byte tells most characters of one script apart. */
		if (glyph->utf8[length - 1] != utf8[length - 1] ||
		    memcmp(glyph->utf8, utf8, length))
			continue;
		for (digit = glyph->rows; *digit; digit++)
			*rows++ = *digit <= '9' ? *digit - '0' : *digit - 'A' + 10;
		return true;
	}
	return false;
}
