require_relative "state"

def import(row) = $rows << row
def imported? = defined?($rows) && $rows.any?
