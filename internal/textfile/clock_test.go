package textfile

import "testing"

func TestParseClock(t *testing.T) {
	for text, want := range map[string]float64{
		"8:00": 480, "08:00:00": 480, "8 am": 480, "8AM": 480, "8:30 a.m.": 510, "8.30 am": 510, "8h30": 510, "8h": 480,
		"5 pm": 1020, "5:00:30 PM": 1020.5, "12 am": 0, "12:15 pm": 735, "Noon": 720, "24:00": 1440, "25:30": 1530,
	} {
		if got, err := ParseClock(text); got != want || err != nil {
			t.Errorf("%s: got %v, %v; want %v", text, got, err, want)
		}
	}
	for _, text := range []string{"8", "830", "8.30", "0.5", "8:5", "8:60", "13 pm", "0 am", "48:00", "-1:00", "teatime", ""} {
		if got, err := ParseClock(text); err == nil {
			t.Errorf("%q was read as %v", text, got)
		}
	}
}
