package textfile

import "testing"

func TestNumbersMeanWhatTheirAuthorMeant(t *testing.T) {
	for text, want := range map[string]int{"010": 10, "1e3": 1000, "12.0": 12, "+7": 7, "1_000": 1000, "−3": -3} {
		if got, err := ParseInt(text); got != want || err != nil {
			t.Errorf("%s: got %d, %v; want %d", text, got, err, want)
		}
	}
	for text, want := range map[string]string{
		"NaN": "not a finite number", "-inf": "not a finite number", "1e999": "not a finite number",
		"0x10": "not a number", "0x1p4": "not a number", "": "not a number", "1,5": "decimal point",
		"1.5": "not a whole number", "1e30": "too large",
	} {
		_, err := ParseInt(text)
		wantError(t, err, want)
	}
}
