class Report; end
