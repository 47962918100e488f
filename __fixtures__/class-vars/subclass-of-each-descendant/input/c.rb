PREVIEWS = Report.subclasses.map { Class.new(_1) }
