/* Names media types as people know them. */
#include "site/wording/codes.h"
#include "util/list.h"
#include "util/pool.h"
#include "util/text.h"

#define OFFICE "application/vnd.openxmlformats-officedocument."
#define OPEN_DOCUMENT "application/vnd.oasis.opendocument."

static const struct {
    const char *types; /* separated by spaces; also the extension, which some records give */
    message_t kind;
    const char *name;
} media_types[] = {
    {"text/html application/xhtml+xml html", SAY_WEB_PAGE, NULL},
    {"text/plain", SAY_PLAIN_TEXT, NULL},
    {"application/octet-stream", SAY_BINARY, NULL},
    {"non-digital", SAY_NON_DIGITAL, NULL},
    {"application/pdf pdf", SAY_ONLY_NAME, "PDF"},
    {"application/epub+zip", SAY_ONLY_NAME, "EPUB"},
    {"application/postscript", SAY_ONLY_NAME, "PostScript"},
    {"application/xml text/xml", SAY_ONLY_NAME, "XML"},
    {"application/json", SAY_ONLY_NAME, "JSON"},
    {"text/csv", SAY_ONLY_NAME, "CSV"},
    {"text/css", SAY_ONLY_NAME, "CSS"},
    {"text/javascript application/javascript application/x-javascript", SAY_ONLY_NAME,
     "JavaScript"},
    {"application/x-shockwave-flash swf", SAY_ONLY_NAME, "Flash"},
    {"application/java-archive", SAY_ARCHIVE_IN, "Java"},
    {"application/zip application/x-zip-compressed zip", SAY_ARCHIVE_IN, "ZIP"},
    {"application/rtf text/rtf", SAY_DOCUMENT_IN, "RTF"},
    {"application/x-tex application/x-latex", SAY_DOCUMENT_IN, "TeX"},
    {"application/msword " OFFICE "wordprocessingml.document", SAY_DOCUMENT_IN, "Word"},
    {"application/vnd.ms-excel " OFFICE "spreadsheetml.sheet", SAY_SHEET_IN, "Excel"},
    {"application/vnd.ms-powerpoint " OFFICE "presentationml.presentation", SAY_SLIDES_IN,
     "PowerPoint"},
    {OPEN_DOCUMENT "text", SAY_DOCUMENT_IN, "ODF"},
    {OPEN_DOCUMENT "spreadsheet", SAY_SHEET_IN, "ODF"},
    {OPEN_DOCUMENT "presentation", SAY_SLIDES_IN, "ODF"},
    {"image/jpeg image/jpg", SAY_IMAGE_IN, "JPEG"},
    {"image/jp2", SAY_IMAGE_IN, "JPEG 2000"},
    {"image/png", SAY_IMAGE_IN, "PNG"},
    {"image/gif", SAY_IMAGE_IN, "GIF"},
    {"image/bmp", SAY_IMAGE_IN, "BMP"},
    {"image/tiff", SAY_IMAGE_IN, "TIFF"},
    {"image/webp", SAY_IMAGE_IN, "WebP"},
    {"image/svg+xml", SAY_IMAGE_IN, "SVG"},
    {"audio/mpeg audio/mp3", SAY_AUDIO_IN, "MP3"},
    {"audio/mp4", SAY_AUDIO_IN, "MP4"},
    {"audio/ogg", SAY_AUDIO_IN, "Ogg"},
    {"audio/flac", SAY_AUDIO_IN, "FLAC"},
    {"audio/wav audio/x-wav", SAY_AUDIO_IN, "WAV"},
    {"video/mp4", SAY_VIDEO_IN, "MP4"},
    {"video/mpeg", SAY_VIDEO_IN, "MPEG"},
    {"video/ogg", SAY_VIDEO_IN, "Ogg"},
    {"video/webm", SAY_VIDEO_IN, "WebM"},
    {"video/quicktime", SAY_VIDEO_IN, "QuickTime"},
    {"video/x-flv", SAY_VIDEO_IN, "Flash"},
    {"video/x-msvideo video/avi", SAY_VIDEO_IN, "AVI"},
    {"video/x-ms-wmv", SAY_VIDEO_IN, "Windows Media"},
};

const char *words_for_media_type(apr_pool_t *pool, site_language_t language, const char *text)
{
    const char *type = strstr(text, "/media-types/");
    if (type) {
        type += strlen("/media-types/"); /* It is an IRI of IANA's registry. */
    } else {
        type = text;
    }
    const size_t length = strcspn(type, ";");
    for (size_t i = 0; i < COUNT_OF(media_types); i++) {
        if (bytes_are_one_of(type, length, media_types[i].types)) {
            return message_with(pool, language, media_types[i].kind, media_types[i].name, NULL);
        }
    }
    return text;
}
