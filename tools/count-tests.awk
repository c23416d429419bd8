# Reads meson's testlog.json, which has one test program a line, and counts the TAP cases in it.
# Exits with 1 if a case failed, if none ran, or if one was skipped and `strict` is "true".

function field(name,    text) {
	if (!match($0, "\"" name "\": \"([^\"\\\\]|\\\\.)*\""))
		return ""
	text = substr($0, RSTART, RLENGTH - 1)
	return substr(text, length(name) + 6)
}

function skip(program, reason) {
	skipped++
	skips[program ": " reason]++
}

function fail(program, what) {
	failed++
	print "FAILED " program ": " what
}

{
	program = field("name")
	result = field("result")
	passed_before = passed
	failed_before = failed
	skipped_before = skipped

	count = split(field("stdout"), lines, /\\n/)
	for (i = 1; i <= count; i++) {
		line = lines[i]
		if (line !~ /^(not )?ok [0-9]/)
			continue
		if (sub(/.*# SKIP */, "", line))
			skip(program, line)
		else if (sub(/^not ok [0-9]+[ -]*/, "", line))
			fail(program, line)
		else
			passed++
	}

	# A crash, a leak or a timeout fails a program with no case to blame, and a program that
	# does not speak TAP is one case.
	if (result == "SKIP") {
		if (skipped == skipped_before)
			skip(program, "the whole program")
	} else if (result != "OK") {
		if (failed == failed_before)
			fail(program, "the program as a whole (" result ")")
	} else if (passed == passed_before && skipped == skipped_before) {
		passed++
	}
}

END {
	for (reason in skips)
		print "SKIPPED " skips[reason] " in " reason
	forbidden = skipped && strict == "true"
	if (forbidden)
		print "In CI, a skipped test fails the run."
	printf "%d passed, %d failed%s\n", passed, failed, skipped ? ", " skipped " skipped" : ""
	exit failed || forbidden || passed + skipped == 0
}
