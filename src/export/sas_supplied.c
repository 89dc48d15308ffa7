#include "export/sas_supplied.h"

#include <string.h>

#include "base/text.h"
#include "export/sas_names.h"

typedef struct {
    const char *names; // each followed by a blank; a lone blank is the format without a name
    int least_width;
    int most_width;
    int most_decimals;
} Ranges;

static const Ranges for_numbers[] = {
    {" ", 1, 32, 31},
    {"BEST BESTD BESTX COMMA COMMAX EURO EUROX F NEGPAREN NUMX YEN Z ZD ", 1, 32, 31},
    {"NLMNY NLMNYI NLNUM NLNUMI ", 1, 32, 31},
    {"D ", 1, 32, 16},
    {"DOLLAR DOLLARX ODDSR ", 2, 32, 31},
    {"E ", 7, 32, 31},
    {"PERCENT PERCENTN NLPCT NLPCTI ", 4, 32, 31},
    {"PVALUE NLPVALUE ", 3, 32, 30},
    {"FRACT ", 4, 32, 0},
    {"ROMAN ", 2, 32, 0},
    {"SSN ", 11, 11, 0},
    {"WORDF WORDS ", 5, 32767, 0},
    {"BINARY ", 1, 64, 0},
    {"HEX ", 1, 16, 0},
    {"OCTAL ", 1, 24, 0},
    {"FLOAT ", 4, 4, 31},
    {"IB IBR PIB PIBR ", 1, 8, 10},
    {"PD PK ", 1, 16, 10},
    {"RB ", 2, 8, 10},
    // Dates
    {"DATE ", 5, 11, 0},
    {"DDMMYY DDMMYYB DDMMYYC DDMMYYD DDMMYYP DDMMYYS ", 2, 10, 0},
    {"MMDDYY MMDDYYB MMDDYYC MMDDYYD MMDDYYP MMDDYYS ", 2, 10, 0},
    {"YYMMDD YYMMDDB YYMMDDC YYMMDDD YYMMDDP YYMMDDS ", 2, 10, 0},
    {"DDMMYYN MMDDYYN YYMMDDN ", 2, 8, 0},
    {"MMYY MMYYC MMYYD MMYYP MMYYS YYMM YYMMC YYMMD YYMMP YYMMS YYMON ", 5, 32, 0},
    {"MMYYN YYMMN YYQ YYQC YYQD YYQP YYQS ", 4, 32, 0},
    {"YYQR YYQRC YYQRD YYQRP YYQRS ", 6, 32, 0},
    {"YYQRN ", 5, 32, 0},
    {"JULDAY QTRR WORDDATE WORDDATX YYQN EURDFWDX ", 3, 32, 0},
    {"DAY YEAR ", 2, 32, 0},
    {"DOWNAME MONNAME MONTH QTR WEEKDAY EURDFDN EURDFDWN EURDFMN ", 1, 32, 0},
    {"JULIAN MONYY DTMONYY EURDFMY ", 5, 7, 0},
    {"WEEKDATE WEEKDATX DTWKDATX ", 3, 37, 0},
    {"WEEKU WEEKV WEEKW ", 3, 200, 0},
    {"DTDATE EURDFDE ", 5, 9, 0},
    {"DTYEAR ", 2, 4, 0},
    {"DTYYQC ", 4, 6, 0},
    {"EURDFDD NENGO ", 2, 10, 0},
    {"EURDFWKX ", 3, 40, 0},
    {"MINGUO ", 1, 10, 0},
    {"NLDATE NLDATEW NLDATM NLTIME ", 10, 200, 0},
    // Times
    {"DATEAMPM DATETIME EURDFDT ", 7, 40, 39},
    {"MDYAMPM ", 8, 40, 0},
    {"HHMM HOUR MMSS TIME TIMEAMPM TOD ", 2, 20, 19},
    // ISO 8601
    {"B8601DA B8601DN ", 8, 10, 0},
    {"E8601DA E8601DN IS8601DA IS8601DN ", 10, 10, 0},
    {"B8601DT ", 15, 26, 6},
    {"E8601DT IS8601DT ", 16, 26, 6},
    {"B8601DZ ", 16, 35, 6}, // the manual's 20 is wrong, says SAS's Problem Note 45376
    {"B8601DX B8601LX E8601DX E8601DZ E8601LX IS8601DZ ", 20, 35, 6},
    {"B8601TM ", 6, 15, 6},
    {"E8601TM IS8601TM ", 8, 15, 6},
    {"B8601LZ B8601TX B8601TZ E8601LZ E8601TX E8601TZ IS8601LZ IS8601TZ ", 9, 20, 6},
};

static const Ranges for_text[] = {
    {" ", 1, 32767, 0},
    {"ASCII BASE64X BINARY CHAR CSTR EBCDIC F HEX MSGCASE OCTAL REVERJ REVERS UPCASE VARYING ", 1,
     32767, 0},
    {"QUOTE ", 2, 32767, 0},
    {"N8601B N8601BA N8601E N8601EA N8601EH N8601EX N8601H N8601X ", 1, 200, 3},
};

static const Ranges *ranges_of(const char *name, bool is_for_text)
{
    const Ranges *table = is_for_text ? for_text : for_numbers;
    for (size_t i = 0; i < (is_for_text ? COUNT_OF(for_text) : COUNT_OF(for_numbers)); i++) {
        if (sas_is_among(name, table[i].names)) {
            return &table[i];
        }
    }
    return NULL;
}

bool sas_format_is_known(const char *name, bool is_for_text)
{
    return ranges_of(name, is_for_text) != NULL;
}

SasFormat sas_format_parse(Arena *arena, const char *text)
{
    text = text_trim(arena, text);
    const char *name = text + (*text == '$');
    const char *point = name + strcspn(name, ".");
    const char *decimals = point + (*point == '.');
    const char *width = point;
    while (width > name && char_is_digit(width[-1])) {
        width--;
    }
    SasFormat format = {.is_for_text = name > text,
                        .name = text_copy_bytes(arena, name, (size_t)(width - name)),
                        .width = width < point ? strtol(width, NULL, 10) : -1,
                        .decimals = strtol(decimals, NULL, 10)};
    const bool has_name_or_width =
        *format.name ? sas_name_is_legal(format.name, SAS_DATA_NAME) : width < point;
    if (has_name_or_width && !decimals[strspn(decimals, "0123456789")]) {
        format.text = text_format(arena, "%s%s", text, *point ? "" : ".");
    }
    return format;
}

const char *sas_format_fault(Arena *arena, SasFormat format, bool is_for_text)
{
    const Ranges *ranges = format.text ? ranges_of(format.name, format.is_for_text) : NULL;
    if (!ranges) {
        return "it is none of the formats of SAS that definelint knows";
    }
    if (format.is_for_text != is_for_text) {
        return is_for_text ? "it is for numbers, and the variable is text"
                           : "it is for text, and the variable is a number";
    }
    if (format.width >= 0 &&
        (format.width < ranges->least_width || format.width > ranges->most_width)) {
        // The name tells why "E8601." is wrong.
        const char *name = *format.name ? text_upper(arena, format.name) : "it";
        return ranges->least_width == ranges->most_width
                   ? text_format(arena, "%s takes only a width of %d", name, ranges->most_width)
                   : text_format(arena, "%s takes a width from %d to %d", name, ranges->least_width,
                                 ranges->most_width);
    }
    if (format.decimals > ranges->most_decimals) {
        return ranges->most_decimals
                   ? text_format(arena, "it takes at most %d decimals", ranges->most_decimals)
                   : "it takes no decimals";
    }
    return format.width >= 0 && format.decimals >= format.width
               ? "its decimals must be fewer than its width"
               : NULL;
}
