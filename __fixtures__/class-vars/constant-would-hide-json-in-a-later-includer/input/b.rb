require "json"
class Report; end
Report.include(Fmt)
