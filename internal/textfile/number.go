package textfile

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// ParseNumber reads a finite number in decimal notation, with a decimal point.
// Leading zeros mean nothing, and an exponent is allowed.
func ParseNumber(text string) (float64, error) {
	digits := strings.Replace(text, "\u2212", "-", 1) // the typeset minus
	x, err := strconv.ParseFloat(digits, 64)
	switch {
	case math.IsNaN(x) || math.IsInf(x, 0):
		return 0, fmt.Errorf("%s is not a finite number", Quote(text))
	case err != nil && marked[','].MatchString(digits):
		return 0, fmt.Errorf("%s is not a number here; write it with a decimal point and no comma", Quote(text))
	case err != nil || strings.ContainsAny(digits, "xX"):
		return 0, fmt.Errorf("%s is not a number", Quote(text))
	case x == 0:
		return 0, nil // not −0
	}
	return x, nil
}

// ParseInt reads a whole number, also when it is written as 12.0 or 1e3.
func ParseInt(text string) (int, error) {
	if n, err := strconv.Atoi(text); err == nil {
		return n, nil
	}
	x, err := ParseNumber(text)
	if err != nil {
		return 0, err
	}
	return whole(x, text)
}

var groupedByPoints = regexp.MustCompile(`^[1-9]\d{0,2}\.\d{3}$`)

// Ambiguity returns an error if a whole number that a person has typed may be meant as thousands, as 10.000 may.
func Ambiguity(text string) error {
	if !groupedByPoints.MatchString(text) {
		return nil
	}
	return fmt.Errorf("%s is ambiguous; write %s or %s", Quote(text), strings.Replace(text, ".", "", 1), text[:len(text)-4])
}

// ParseTypedInt is ParseInt for such a number.
func ParseTypedInt(text string) (int, error) {
	if err := Ambiguity(text); err != nil {
		return 0, err
	}
	return ParseInt(text)
}

func whole(x float64, text string) (int, error) {
	const largestExact = min(1<<53, math.MaxInt)
	if x != math.Trunc(x) {
		return 0, fmt.Errorf("%s is not a whole number", Quote(text))
	}
	if math.Abs(x) > largestExact {
		return 0, fmt.Errorf("%s is too large", Quote(text))
	}
	return int(x), nil
}

// A decimalMark is '.' or ',', or 0 where nothing tells which.
type decimalMark byte

var (
	// marked matches a number with the given decimal mark, and any other mark
	// between its thousands.
	marked = map[decimalMark]*regexp.Regexp{
		'.': regexp.MustCompile(`^[-+−]?(\d*|[1-9]\d{0,2}([, '’]\d{3})+)(\.\d*)?([eE][-+]?\d+)?$`),
		',': regexp.MustCompile(`^[-+−]?(\d*|[1-9]\d{0,2}([. '’]\d{3})+)(,\d*)?([eE][-+]?\d+)?$`),
	}
	unmarked = map[decimalMark]*strings.Replacer{
		'.': strings.NewReplacer(",", "", " ", "", "'", "", "’", ""),
		',': strings.NewReplacer(".", "", " ", "", "'", "", "’", "", ",", "."),
	}
)

// provenMark returns the only decimal mark with which text is a number.
func provenMark(text string) decimalMark {
	if !strings.ContainsAny(text, ".,") {
		return 0
	}
	switch point, comma := marked['.'].MatchString(text), marked[','].MatchString(text); {
	case point && !comma:
		return '.'
	case comma && !point:
		return ','
	}
	return 0
}

// parseLocalNumber reads a number as a spreadsheet writes it. For one that reads
// both ways, such as 1.234, it asks usual for the decimal mark.
func parseLocalNumber(text string, usual func() decimalMark) (float64, error) {
	mark := provenMark(text)
	switch {
	case mark != 0:
	case !strings.ContainsAny(text, ".,' ’") || !marked['.'].MatchString(text):
		return ParseNumber(text)
	case !strings.ContainsAny(text, ".,"):
		mark = '.'
	default:
		if mark = usual(); mark == 0 {
			fraction := strings.Replace(text, ",", ".", 1)
			return 0, fmt.Errorf("%s may be a fraction or thousands; write %s0 or %s",
				Quote(text), fraction, strings.Replace(fraction, ".", "", 1))
		}
	}
	return ParseNumber(unmarked[mark].Replace(text))
}
