class PdfConverter < Converter
  TOOL = "pdftool"

  class << self
    def tool
      @tool ||= TOOL
    end

    def version
      @version ||= probe
    end

    def probe = [1, 2]
  end
end
