class Pages
  def initialize(rows)
    @rows = rows
    @after = {}
  end

  def after(index)
    @after[index] ||= begin
      index += 1
      return if @rows[index] == "draft"

      @rows[index]
    end
  end
end
