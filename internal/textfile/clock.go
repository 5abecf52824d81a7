package textfile

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// clockTime captures hours, minutes, seconds, and the a or p of am or pm.
var clockTime = regexp.MustCompile(
	`^(\d{1,2})(?:(?::|\s?h\s?)(\d\d)(?::(\d\d(?:\.\d+)?))?|\s?h)?(?:\s*([ap])\.?\s?(?:m\.?)?)?$`)

// dottedTime matches 8.30 am, where am or pm shows that the dot is not a decimal point.
var dottedTime = regexp.MustCompile(`^(\d{1,2})\.(\d\d\s*[ap])`)

// ParseClock reads a time of day, such as 8:00, 08:00:00, 8h30, 8 am or noon, as
// minutes after midnight. Hours from 24 to 47 fall on the next day. A bare number
// is refused: 8.30 and 830 each have several meanings.
func ParseClock(text string) (float64, error) {
	lower := dottedTime.ReplaceAllString(strings.ToLower(strings.TrimSpace(text)), "$1:$2")
	switch lower {
	case "noon":
		return 12 * 60, nil
	case "midnight":
		return 0, nil
	}
	match := clockTime.FindStringSubmatch(lower)
	if match == nil || match[1] == lower {
		return 0, fmt.Errorf("%s is not clearly a time of day; write it like 8:30, 17:00 or 5 pm", Quote(text))
	}
	part := func(k int) float64 {
		x, _ := strconv.ParseFloat(match[k], 64) // A part that is left out is 0.
		return x
	}
	hours, minutes, seconds, half := part(1), part(2), part(3), match[4]
	if hours >= 48 || minutes >= 60 || seconds >= 60 || half != "" && (hours < 1 || hours > 12) {
		return 0, fmt.Errorf("there is no such time as %s", Quote(text))
	}
	if half != "" && hours == 12 {
		hours = 0
	}
	if half == "p" {
		hours += 12
	}
	return float64(60*hours) + minutes + seconds/60, nil
}
