class A
  def d
    return @d if defined?(@d)

    @d = if [].any?
           :a
         end
  end
end
