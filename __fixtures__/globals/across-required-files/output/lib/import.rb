require_relative "state"

def import(row) = Globals.rows << row
def imported? = ("global-variable" if Globals.instance_variable_defined?(:@rows)) && Globals.rows.any?
