class Parcel
  attr_accessor :courier
  attr_reader :grams

  def initialize(grams)
    @grams = grams
  end
end

class Label
  delegate_missing_to :@parcel

  def initialize(parcel)
    @parcel = parcel
  end

  def waiting? = @waiting ||= courier.nil?
  def heavy? = @heavy ||= grams > 500
end

class Receipt
  def initialize(parcel)
    @parcel = parcel
  end

  def method_missing(name, *args) = @parcel.send(name, *args)

  def waiting? = @waiting ||= courier.nil?
  def signed? = @signed ||= !signature.nil?
  def heavy? = @heavy ||= grams > 500
end
