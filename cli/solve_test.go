package cli

import (
	"context"
	"strings"
	"testing"
	"time"
)

func TestAnInterruptedSolvePrintsItsBestSoFar(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
	defer cancel()
	var stdout, stderr strings.Builder
	status := execute(ctx, []string{"solve", "../examples/instances/bakery.yaml", "--seconds", "600"}, &stdout, &stderr)
	if status != 130 || !strings.Contains(stdout.String(), "Objective: ") || !strings.Contains(stderr.String(), "interrupted") {
		t.Errorf("status %d, with\n%s%s", status, &stdout, &stderr)
	}
}
