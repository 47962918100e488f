def make(low)
  if low
    proc do |item|
      item << "x"
      def item.tag = 1
    end
  else
    proc do |item|
      def item.tag = 1
    end
  end
end
